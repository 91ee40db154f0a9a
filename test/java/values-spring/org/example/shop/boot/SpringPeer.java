package org.example.shop.boot;

import org.apache.dubbo.config.annotation.DubboReference;
import org.apache.dubbo.config.annotation.DubboService;
import org.apache.dubbo.config.spring.context.annotation.EnableDubbo;
import org.apache.dubbo.rpc.service.GenericService;
import org.example.shop.*;
import org.example.shop.internal.Secret;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Component;

/** A Spring Boot application that is both provider and consumer. */
public class SpringPeer extends Caller {
  private final References references = SpringApplication.run(Application.class).getBean(References.class);

  @SpringBootApplication
  @EnableDubbo
  public static class Application {}

  @DubboService(interfaceClass = Echo.class)
  public static class EchoService extends EchoImpl {}

  @DubboService(interfaceClass = Shop.class)
  public static class ShopService extends ShopImpl {}

  @DubboService(interfaceClass = Probe.class)
  public static class ProbeService extends ProbeImpl {}

  @DubboService
  public static class InternalsService implements Internals {
    public void mention(Admin admin, Guest guest, CursorPage<User> page, Secret secret) {}
  }

  @Component
  public static class References {
    @DubboReference(url = "${shop.other}", version = "node", timeout = 60_000)
    Echo echo;

    @DubboReference(url = "${shop.other}", version = "node", timeout = 60_000)
    Shop shop;

    @DubboReference(url = "${shop.other}", version = "node", timeout = 60_000, interfaceName = "org.example.shop.Echo")
    GenericService genericEcho;

    @DubboReference(url = "${shop.other}", version = "node", timeout = 60_000, interfaceName = "org.example.shop.Shop")
    GenericService genericShop;
  }

  protected Echo echo() {
    return references.echo;
  }

  protected Shop shop() {
    return references.shop;
  }

  protected GenericService genericEcho() {
    return references.genericEcho;
  }

  protected GenericService genericShop() {
    return references.genericShop;
  }
}
