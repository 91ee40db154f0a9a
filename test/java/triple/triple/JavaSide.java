package triple;

import java.math.BigDecimal;
import java.util.*;
import java.util.concurrent.*;
import org.apache.dubbo.common.stream.StreamObserver;
import org.apache.dubbo.config.*;
import org.apache.dubbo.config.bootstrap.DubboBootstrap;
import org.apache.dubbo.rpc.RpcContext;
import org.apache.dubbo.rpc.RpcException;
import org.apache.dubbo.rpc.model.FrameworkModel;
import org.apache.dubbo.rpc.protocol.tri.CancelableStreamObserver;
import org.apache.dubbo.rpc.service.GenericService;

/** Java applications, each with a framework of its own. Whatever a test doesn't set stays at Dubbo's default. */
public class JavaSide {
  public static class Settings {
    String application;
    String registry;
    String registerMode;
    String metadataType;
    String migration;
    String url;
    String protocol = "tri";
    int port;
    String group;
    String version;
    String token;
    Map<String, String> ssl;
  }

  private static final int PATIENCE = 45_000;
  private Till till;
  private Ticker ticker;
  private GenericService generic;

  static DubboBootstrap application(Settings settings) {
    ApplicationConfig application = new ApplicationConfig(settings.application);
    application.setRegisterMode(settings.registerMode);
    application.setMetadataType(settings.metadataType);
    application.setEnableFileCache(false);
    RegistryConfig registry = new RegistryConfig(settings.registry == null ? "N/A" : settings.registry);
    DubboBootstrap bootstrap = DubboBootstrap.newInstance(new FrameworkModel()).application(application).registry(registry);
    if (settings.ssl != null) {
      SslConfig ssl = new SslConfig();
      ssl.setServerKeyCertChainPath(settings.ssl.get("serverCert"));
      ssl.setServerPrivateKeyPath(settings.ssl.get("serverKey"));
      ssl.setServerTrustCertCollectionPath(settings.ssl.get("serverTrust"));
      ssl.setClientKeyCertChainPath(settings.ssl.get("clientCert"));
      ssl.setClientPrivateKeyPath(settings.ssl.get("clientKey"));
      ssl.setClientTrustCertCollectionPath(settings.ssl.get("clientTrust"));
      bootstrap.ssl(ssl);
    }
    return bootstrap;
  }

  static <T> ServiceConfig<T> service(Class<T> type, T implementation, Settings settings) {
    ServiceConfig<T> service = new ServiceConfig<>();
    service.setInterface(type);
    service.setRef(implementation);
    service.setGroup(settings.group);
    service.setVersion(settings.version);
    if (settings.token != null) service.setToken(settings.token);
    return service;
  }

  static <T> ReferenceConfig<T> reference(Class<?> type, Settings settings) {
    ReferenceConfig<T> reference = new ReferenceConfig<>();
    reference.setInterface(type.getName());
    reference.setUrl(settings.url);
    reference.setGroup(settings.group);
    reference.setVersion(settings.version);
    reference.setCheck(false);
    reference.setRetries(0);
    reference.setTimeout(PATIENCE);
    reference.setScope("remote");
    if (settings.migration != null) reference.setParameters(new HashMap<>(Map.of("migration.step", settings.migration)));
    return reference;
  }

  public void export(Settings settings) {
    Services services = new Services();
    ProtocolConfig protocol = new ProtocolConfig(settings.protocol, settings.port);
    if (settings.ssl != null) protocol.setSslEnabled(true);
    DubboBootstrap bootstrap = application(settings).protocol(protocol).service(service(Till.class, services, settings));
    if (settings.protocol.equals("tri")) bootstrap.service(service(Ticker.class, services, settings));
    bootstrap.start();
  }

  /** The calls below go to these references from now on. */
  public void refer(Settings settings) {
    ReferenceConfig<Till> tills = reference(Till.class, settings);
    MethodConfig sleep = new MethodConfig();
    sleep.setName("sleep");
    sleep.setTimeout(300);
    tills.addMethod(sleep);
    ReferenceConfig<Ticker> tickers = reference(Ticker.class, settings);
    ReferenceConfig<GenericService> generics = reference(Till.class, settings);
    generics.setGeneric("true");
    application(settings).reference(tills).reference(tickers).reference(generics).start();
    till = tills.get();
    ticker = tickers.get();
    generic = generics.get();
  }

  public String greet(String name) {
    return till.greet(name);
  }

  public Object greetGenerically(String name) {
    return generic.$invoke("greet", new String[] {"java.lang.String"}, new Object[] {name});
  }

  public String charge(String id, String total) {
    Receipt receipt = new Receipt();
    receipt.id = Long.parseLong(id);
    receipt.total = new BigDecimal(total);
    try {
      Receipt charged = till.charge(receipt, new String[] {"a", "😀"});
      return charged.id + " " + charged.total + " " + charged.note;
    } catch (DeclinedException e) {
      return e.getMessage() + " after " + e.attempts;
    }
  }

  public String overloads() {
    till.touch();
    return till.twice(21L) + " " + till.twice("ab");
  }

  public String attach(String key, String value) {
    RpcContext.getClientAttachment().setAttachment(key, value);
    return till.attachment(key) + " " + RpcContext.getClientResponseContext().getAttachment("ServedBy");
  }

  public boolean timesOut() {
    try {
      till.sleep(60_000);
      return false;
    } catch (RpcException e) {
      return e.isTimeout() || e.getMessage().contains("DEADLINE_EXCEEDED");
    }
  }

  /** What a stream gave, and then how it ended. */
  private static class Events<T> extends CancelableStreamObserver<T> {
    final BlockingQueue<String> queue = new LinkedBlockingQueue<>();

    public void onNext(T item) {
      queue.add(String.valueOf(item));
    }

    public void onError(Throwable thrown) {
      queue.add("end: " + thrown.getMessage());
    }

    public void onCompleted() {
      queue.add("end");
    }

    String next() throws InterruptedException {
      return Objects.requireNonNull(queue.poll(PATIENCE, TimeUnit.MILLISECONDS), "The stream has stalled");
    }

    List<String> rest() throws InterruptedException {
      List<String> all = new ArrayList<>();
      do all.add(next());
      while (!all.get(all.size() - 1).startsWith("end"));
      return all;
    }
  }

  public List<String> count(int limit) throws InterruptedException {
    Events<Integer> events = new Events<>();
    ticker.count(limit, events);
    return events.rest();
  }

  public String countAndCancel() throws InterruptedException {
    Events<Integer> events = new Events<>();
    ticker.count(0, events);
    String first = events.next();
    events.cancel(new IllegalStateException("enough"));
    return first;
  }

  public List<String> sum(List<String> numbers) throws InterruptedException {
    Events<Long> events = new Events<>();
    StreamObserver<Long> requests = ticker.sum(events);
    for (String number : numbers) requests.onNext(Long.valueOf(number));
    requests.onCompleted();
    return events.rest();
  }

  /** Waits for each reply before it sends the next word. */
  public List<String> shout(List<String> words) throws InterruptedException {
    Events<String> events = new Events<>();
    StreamObserver<String> requests = ticker.shout(events);
    List<String> replies = new ArrayList<>();
    for (String word : words) {
      requests.onNext(word);
      replies.add(events.next());
    }
    requests.onCompleted();
    replies.addAll(events.rest());
    return replies;
  }
}
