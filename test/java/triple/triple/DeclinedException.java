package triple;

public class DeclinedException extends Exception {
  public int attempts;

  public DeclinedException(String message) {
    super(message);
  }
}
