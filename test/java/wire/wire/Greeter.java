package wire;

import java.util.List;

public interface Greeter {
  String sayHello(String name);

  double sum(int a, long b, double c);

  Person celebrate(Person person);

  List<Person> twice(List<Person> people);

  String refuse(String reason) throws RefusedException;

  String crash(String reason);

  /** Takes `milliseconds`, and answers with the provider's name. */
  String work(String id, int milliseconds);
}
