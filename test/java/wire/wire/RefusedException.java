package wire;

public class RefusedException extends Exception {
  public RefusedException(String message) {
    super(message);
  }
}
