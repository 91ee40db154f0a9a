package wire;

public interface News {
  void addListener(String topic, Listener listener);

  void removeListener(String topic, Listener listener);

  /** What the topic's listener answers, or null without one. */
  String publish(String topic, String text);
}
