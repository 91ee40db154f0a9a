package org.example.shop;

import java.util.HashMap;
import java.util.Map;
import org.apache.dubbo.config.ApplicationConfig;
import org.apache.dubbo.config.ProtocolConfig;
import org.apache.dubbo.config.ReferenceConfig;
import org.apache.dubbo.config.RegistryConfig;
import org.apache.dubbo.config.ServiceConfig;
import org.apache.dubbo.config.bootstrap.DubboBootstrap;
import org.apache.dubbo.rpc.service.GenericService;

/** Provider and consumer through Dubbo's own API, for the versions that run without Spring Boot here. */
public class PlainPeer extends Caller {
  private final Map<String, Object> references = new HashMap<>();

  public PlainPeer() {
    DubboBootstrap.getInstance()
        .application(new ApplicationConfig("java-shop"))
        .registry(new RegistryConfig(System.getProperty("shop.registry", RegistryConfig.NO_AVAILABLE)))
        .protocol(new ProtocolConfig("dubbo", Integer.getInteger("shop.port")))
        .service(service(Echo.class, new EchoImpl()))
        .service(service(Shop.class, new ShopImpl()))
        .service(service(Probe.class, new ProbeImpl()))
        .service(service(Internals.class, (admin, guest, page, secret) -> {}))
        .start();
  }

  private static <T> ServiceConfig<T> service(Class<T> type, T implementation) {
    ServiceConfig<T> service = new ServiceConfig<>();
    // Without an id of its own, 2.7 takes each service for the first.
    service.setId(type.getName());
    service.setInterface(type);
    service.setRef(implementation);
    return service;
  }

  private synchronized Object refer(Class<?> type, boolean generic) {
    return references.computeIfAbsent(type.getName() + generic, key -> {
      ReferenceConfig<Object> reference = new ReferenceConfig<>();
      reference.setInterface(type.getName());
      if (generic) reference.setGeneric("true");
      reference.setVersion("node");
      reference.setUrl(System.getProperty("shop.other"));
      reference.setTimeout(60_000);
      return reference.get();
    });
  }

  protected Echo echo() {
    return (Echo) refer(Echo.class, false);
  }

  protected Shop shop() {
    return (Shop) refer(Shop.class, false);
  }

  protected GenericService genericEcho() {
    return (GenericService) refer(Echo.class, true);
  }

  protected GenericService genericShop() {
    return (GenericService) refer(Shop.class, true);
  }
}
