package wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class Services implements Greeter, News {
  private final Map<String, Listener> listeners = new ConcurrentHashMap<>();

  public String sayHello(String name) {
    return "Java greets " + name;
  }

  public double sum(int a, long b, double c) {
    return a + b + c;
  }

  public Person celebrate(Person person) {
    person.age++;
    return person;
  }

  public List<Person> twice(List<Person> people) {
    List<Person> both = new ArrayList<>(people);
    both.addAll(people);
    return both;
  }

  public String refuse(String reason) throws RefusedException {
    throw new RefusedException(reason);
  }

  public String crash(String reason) {
    throw new IllegalStateException(reason);
  }

  public String work(String id, int milliseconds) {
    try {
      Thread.sleep(milliseconds);
      return "java";
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }

  public void addListener(String topic, Listener listener) {
    listeners.put(topic, listener);
  }

  public void removeListener(String topic, Listener listener) {
    listeners.remove(topic, listener);
  }

  public String publish(String topic, String text) {
    Listener listener = listeners.get(topic);
    return listener == null ? null : listener.changed(text);
  }
}
