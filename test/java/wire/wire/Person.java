package wire;

import java.io.Serializable;
import java.util.List;

public class Person implements Serializable {
  public long id;
  public String name;
  public int age;
  public List<String> tags;
}
