package operations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.dubbo.common.URL;
import org.apache.dubbo.config.ApplicationConfig;
import org.apache.dubbo.config.ProtocolConfig;
import org.apache.dubbo.config.RegistryConfig;
import org.apache.dubbo.config.ServiceConfig;
import org.apache.dubbo.monitor.MonitorService;

/** A monitor that keeps what it is sent, as Java's own URL class reads it. */
public class MonitorPeer implements MonitorService {
  private final List<Map<String, String>> reports = new CopyOnWriteArrayList<>();

  public void export(int port) {
    ServiceConfig<MonitorService> service = new ServiceConfig<>();
    service.setApplication(new ApplicationConfig("monitor"));
    service.setRegistry(new RegistryConfig("N/A"));
    service.setProtocol(new ProtocolConfig("dubbo", port));
    service.setInterface(MonitorService.class);
    service.setRef(this);
    service.export();
  }

  public List<Map<String, String>> reports() {
    return reports;
  }

  @Override
  public void collect(URL statistics) {
    Map<String, String> report = new HashMap<>(statistics.getParameters());
    report.put("url", statistics.toFullString());
    report.put("success", statistics.getParameter("success"));
    reports.add(report);
  }

  @Override
  public List<URL> lookup(URL query) {
    return new ArrayList<>();
  }
}
