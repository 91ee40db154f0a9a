package wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Callers that each make one call after another, every call with an id of its own. */
final class Load {
  private final AtomicInteger started = new AtomicInteger();
  private final Map<String, Integer> answeredBy = new ConcurrentHashMap<>();
  private final List<String> failures = new CopyOnWriteArrayList<>();
  private final List<Thread> callers = new ArrayList<>();
  private volatile boolean running = true;

  Load(Greeter greeter, int count, int milliseconds) {
    for (int i = 0; i < count; i++) {
      Thread caller = new Thread(() -> {
        while (running && failures.size() < 100) {
          try {
            answeredBy.merge(greeter.work("call-" + started.incrementAndGet(), milliseconds), 1, Integer::sum);
          } catch (RuntimeException failure) {
            failures.add(failure.toString());
          }
        }
      });
      callers.add(caller);
      caller.start();
    }
  }

  Map<String, Object> report() {
    return Map.of("started", started.get(), "answeredBy", answeredBy, "failures", failures);
  }

  void stop() throws InterruptedException {
    running = false;
    for (Thread caller : callers) caller.join();
  }
}
