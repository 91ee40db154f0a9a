package triple;

import io.grpc.health.v1.*;
import org.apache.dubbo.config.ProtocolConfig;
import org.apache.dubbo.config.ReferenceConfig;

/** Adds protobuf, through the one generated service that Dubbo ships with. */
public class ProtobufSide extends JavaSide {
  public void exportHealth(Settings settings) {
    Health health =
        new DubboHealthTriple.HealthImplBase() {
          @Override
          public HealthCheckResponse check(HealthCheckRequest request) {
            return HealthCheckResponse.newBuilder().setStatusValue(request.getService().length()).build();
          }
        };
    application(settings)
        .protocol(new ProtocolConfig("tri", settings.port))
        .service(service(Health.class, health, settings))
        .start();
  }

  public String checkHealth(Settings settings, String service) {
    ReferenceConfig<Health> reference = reference(Health.class, settings);
    reference.setProxy("nativestub");
    application(settings).reference(reference).start();
    return reference.get().check(HealthCheckRequest.newBuilder().setService(service).build()).getStatus().name();
  }
}
