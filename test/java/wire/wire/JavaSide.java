package wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.dubbo.config.ApplicationConfig;
import org.apache.dubbo.config.ArgumentConfig;
import org.apache.dubbo.config.MethodConfig;
import org.apache.dubbo.config.ProtocolConfig;
import org.apache.dubbo.config.ReferenceConfig;
import org.apache.dubbo.config.RegistryConfig;
import org.apache.dubbo.config.ServiceConfig;

/** A Java provider and consumer. Whatever a test doesn't set stays at Dubbo's default. */
public class JavaSide {
  /** What a test may set. */
  public static class Settings {
    String registry;
    String url;
    int port;
    String group;
    String token;
    Integer timeout;
    Integer retries;
    Boolean ssl;
  }

  private final ApplicationConfig application = new ApplicationConfig("java-side");
  private final Services services = new Services();
  private final Map<String, Listener> listeners = new ConcurrentHashMap<>();
  private Greeter greeter;
  private News news;
  private Load load;

  public void export(Settings settings) {
    ProtocolConfig protocol = new ProtocolConfig("dubbo", settings.port);
    protocol.setId("dubbo-" + settings.port);
    protocol.setSslEnabled(settings.ssl);
    service(Greeter.class, services, protocol, settings).export();
    ServiceConfig<News> service = service(News.class, services, protocol, settings);
    service.setMethods(callbackMethods());
    service.export();
  }

  /** The calls below go to this reference from now on. */
  public void refer(Settings settings) {
    greeter = reference(Greeter.class, settings).get();
  }

  public void referNews(Settings settings) {
    news = reference(News.class, settings).get();
  }

  public String sayHello(String name) {
    return greeter.sayHello(name);
  }

  public double sum(int a, long b, double c) {
    return greeter.sum(a, b, c);
  }

  /** As text, since the test's JSON would round the id. */
  public String celebrate(Person person) {
    Person older = greeter.celebrate(person);
    return older.id + " " + older.name + " " + older.age + " " + older.tags;
  }

  public List<String> twice(List<Person> people) {
    List<String> names = new ArrayList<>();
    for (Person person : greeter.twice(people)) names.add(person.name);
    return names;
  }

  public String refuse(String reason) throws RefusedException {
    return greeter.refuse(reason);
  }

  public String crash(String reason) {
    return greeter.crash(reason);
  }

  public void listen(String topic) {
    news.addListener(topic, listeners.computeIfAbsent(topic, key -> text -> "Java heard " + text + " on " + key));
  }

  public void stopListening(String topic) {
    news.removeListener(topic, listeners.get(topic));
  }

  public String publish(String topic, String text) {
    return news.publish(topic, text);
  }

  public void startLoad(int callers, int milliseconds) {
    load = new Load(greeter, callers, milliseconds);
  }

  public Map<String, Object> report() {
    return load.report();
  }

  public Map<String, Object> stopLoad() throws InterruptedException {
    load.stop();
    return load.report();
  }

  private <T> ServiceConfig<T> service(Class<T> type, T implementation, ProtocolConfig protocol, Settings settings) {
    ServiceConfig<T> service = new ServiceConfig<>();
    service.setApplication(application);
    service.setRegistry(new RegistryConfig(settings.registry == null ? RegistryConfig.NO_AVAILABLE : settings.registry));
    service.setProtocol(protocol);
    service.setInterface(type);
    service.setRef(implementation);
    service.setGroup(settings.group);
    service.setToken(settings.token);
    service.setTimeout(settings.timeout);
    return service;
  }

  private <T> ReferenceConfig<T> reference(Class<T> type, Settings settings) {
    ReferenceConfig<T> reference = new ReferenceConfig<>();
    reference.setApplication(application);
    if (settings.registry != null) reference.setRegistry(new RegistryConfig(settings.registry));
    reference.setUrl(settings.url);
    reference.setInterface(type);
    // This JVM may export the same service.
    reference.setScope("remote");
    reference.setGroup(settings.group);
    reference.setTimeout(settings.timeout);
    reference.setRetries(settings.retries);
    return reference;
  }

  private static List<MethodConfig> callbackMethods() {
    List<MethodConfig> methods = new ArrayList<>();
    for (String name : List.of("addListener", "removeListener")) {
      ArgumentConfig argument = new ArgumentConfig();
      argument.setIndex(1);
      argument.setCallback(name.equals("addListener"));
      MethodConfig method = new MethodConfig();
      method.setName(name);
      method.setArguments(List.of(argument));
      methods.add(method);
    }
    return methods;
  }
}
