package cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.dubbo.config.ApplicationConfig;
import org.apache.dubbo.config.ProtocolConfig;
import org.apache.dubbo.config.ReferenceConfig;
import org.apache.dubbo.config.RegistryConfig;
import org.apache.dubbo.config.ServiceConfig;
import org.apache.dubbo.config.bootstrap.DubboBootstrap;
import org.apache.dubbo.rpc.RpcContext;
import org.apache.dubbo.rpc.model.FrameworkModel;
import org.example.Shop;

/** Providers and consumers of Shop. Each provider is an instance of its own, as if in a process of its own. */
public class Shops {
  private final Map<String, Shop> references = new HashMap<>();
  private final Map<Boolean, DubboBootstrap> consumers = new HashMap<>();

  private static DubboBootstrap application(String name) {
    RegistryConfig registry = new RegistryConfig(System.getProperty("registry"));
    registry.setTimeout(60000);
    return DubboBootstrap.newInstance(new FrameworkModel()).application(new ApplicationConfig(name)).registry(registry);
  }

  public void provide(String name, int port, String token, String tag) {
    ServiceConfig<Shop> service = new ServiceConfig<>();
    service.setInterface(Shop.class);
    service.setRef(new NamedShop(name));
    service.setVersion("java");
    service.setToken(token);
    service.setTag(tag);
    application("java-shop").protocol(new ProtocolConfig("dubbo", port)).service(service).start();
  }

  public void refer(String id, String url, Map<String, String> parameters) {
    // Within one instance, references to a service share their routers, and a direct one detaches them from the rules.
    DubboBootstrap consumer = consumers.computeIfAbsent(url == null, listed -> application("java-front").start());
    ReferenceConfig<Shop> reference = new ReferenceConfig<>(consumer.getApplicationModel().getDefaultModule());
    reference.setInterface(Shop.class);
    reference.setUrl(url);
    reference.setTimeout(50000);
    reference.setParameters(new HashMap<>(parameters));
    references.put(id, reference.get());
  }

  /** The providers that 100 calls reach, sorted. */
  public TreeSet<String> reached(String id, Map<String, String> attachments) {
    TreeSet<String> names = new TreeSet<>();
    for (int call = 0; call < 100; call++) {
      attachments.forEach(RpcContext.getClientAttachment()::setAttachment);
      names.add(references.get(id).who(""));
    }
    return names;
  }

  /** The provider of each key. Keys come as text, so that no digit is lost on the way. */
  public List<String> places(String id, String method, List<String> keys) {
    Shop shop = references.get(id);
    List<String> names = new ArrayList<>();
    for (String key : keys) {
      if (method.equals("byInt")) names.add(shop.byInt(Integer.parseInt(key)));
      else if (method.equals("byLong")) names.add(shop.byLong(Long.parseLong(key)));
      else if (method.equals("byDouble")) names.add(shop.byDouble(Double.parseDouble(key)));
      else if (method.equals("byPair")) names.add(shop.byPair(key, key.length()));
      else names.add(shop.who(key));
    }
    return names;
  }

  /** What the provider saw under the key, and the attachment that it sent back. */
  public String[] attachment(String id, String key, Map<String, String> attachments) {
    attachments.forEach(RpcContext.getClientAttachment()::setAttachment);
    String seen = references.get(id).attachment(key);
    return new String[] {seen, RpcContext.getClientResponseContext().getAttachment("Reply")};
  }

  public static class NamedShop implements Shop {
    private final String name;

    NamedShop(String name) {
      this.name = name;
    }

    public String who(String key) {
      return name;
    }

    public String byInt(int key) {
      return name;
    }

    public String byLong(long key) {
      return name;
    }

    public String byDouble(double key) {
      return name;
    }

    public String byPair(String first, int second) {
      return name;
    }

    public List<String> items() {
      return new ArrayList<>(List.of(name));
    }

    public String attachment(String key) {
      String value = RpcContext.getServerAttachment().getAttachment(key);
      if (value != null) RpcContext.getServerResponseContext().setAttachment("Reply", value.toUpperCase());
      return value;
    }
  }
}
