package wire;

public interface Listener {
  String changed(String text);
}
