package discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.dubbo.config.ApplicationConfig;
import org.apache.dubbo.config.ProtocolConfig;
import org.apache.dubbo.config.ReferenceConfig;
import org.apache.dubbo.config.RegistryConfig;
import org.apache.dubbo.config.ServiceConfig;
import org.apache.dubbo.config.bootstrap.DubboBootstrap;
import org.apache.dubbo.metadata.definition.model.FullServiceDefinition;
import org.apache.dubbo.metadata.definition.model.MethodDefinition;

/** Dubbo applications that have their defaults but for the options given. Dubbo 2.7 can run only one. */
public class Applications {
    private final Map<String, DubboBootstrap> running = new ConcurrentHashMap<>();
    private final Map<String, Named> references = new ConcurrentHashMap<>();

    public void provide(Map<String, String> options) throws Exception {
        String label = options.get("name");
        ServiceConfig<Named> service = new ServiceConfig<>();
        service.setInterface(Named.class);
        service.setRef(() -> label);
        service.setVersion(options.get("version"));
        service.setGroup(options.get("group"));
        service.setToken(options.get("token"));
        ProtocolConfig protocol = new ProtocolConfig(options.getOrDefault("protocol", "dubbo"), Integer.parseInt(options.get("port")));
        create(options).protocol(protocol).service(service).start();
    }

    public void consume(Map<String, String> options) throws Exception {
        ReferenceConfig<Named> reference = new ReferenceConfig<>();
        reference.setInterface(Named.class);
        reference.setVersion(options.get("version"));
        reference.setGroup(options.get("group"));
        reference.setProvidedBy(options.get("providedBy"));
        reference.setTimeout(30_000);
        reference.setCheck(false);
        create(options).reference(reference).start();
        references.put(options.get("name"), reference.get());
    }

    /** Who answers that many calls. */
    public Set<String> answers(String application, int calls) {
        Set<String> names = new TreeSet<>();
        for (int call = 0; call < calls; call++) names.add(references.get(application).name());
        return names;
    }

    public void stop(String application) {
        running.remove(application).stop();
    }

    /** Reads a service definition into the class that Dubbo Admin uses. */
    public List<String> methodsOf(String json) {
        FullServiceDefinition definition = new com.google.gson.Gson().fromJson(json, FullServiceDefinition.class);
        List<String> methods = new ArrayList<>();
        for (MethodDefinition method : definition.getMethods()) {
            String parameters = String.join(",", method.getParameterTypes());
            methods.add(method.getReturnType() + " " + definition.getCanonicalName() + "." + method.getName() + "(" + parameters + ")");
        }
        return methods;
    }

    private DubboBootstrap create(Map<String, String> options) throws Exception {
        ApplicationConfig application = new ApplicationConfig(options.get("name"));
        if (options.containsKey("metadataType")) application.setMetadataType(options.get("metadataType"));
        if (options.containsKey("registerMode")) {
            ApplicationConfig.class.getMethod("setRegisterMode", String.class).invoke(application, options.get("registerMode"));
        }
        RegistryConfig registry = new RegistryConfig(options.get("registry"));
        if (options.containsKey("simplified")) registry.setSimplified(true);
        DubboBootstrap bootstrap = newBootstrap().application(application).registry(registry);
        running.put(options.get("name"), bootstrap);
        return bootstrap;
    }

    /** In a framework of its own, an application shares no cache or connection with the others. */
    private static DubboBootstrap newBootstrap() throws Exception {
        try {
            Class<?> framework = Class.forName("org.apache.dubbo.rpc.model.FrameworkModel");
            return (DubboBootstrap) DubboBootstrap.class.getMethod("newInstance", framework).invoke(null, framework.getConstructor().newInstance());
        } catch (ClassNotFoundException before3) {
            return DubboBootstrap.getInstance();
        }
    }
}
