package triple;

public interface Till {
  String greet(String name);

  Receipt charge(Receipt receipt, String[] notes) throws DeclinedException;

  long twice(long number);

  String twice(String text);

  void touch();

  /** Gives the caller's attachment of this key, and answers with the attachment ServedBy. */
  String attachment(String key);

  String sleep(int milliseconds);
}
