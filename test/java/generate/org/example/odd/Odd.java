package org.example.odd;

import java.io.Serializable;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.example.absent.Absent;
import org.example.shop.Store;
import org.example.shop.User;

/** What TypeScript has no direct way to say. */
public interface Odd extends Store<UUID, Integer> {
  /** Overloads a method that it inherits. */
  UUID find(String name);

  <T extends User> T pick(List<? extends T> users, T fallback, Map<?, ? super T> hints);

  @NonNull
  String then(@NonNull String function, int... in);

  Absent absent(Absent absent, Duration duration);

  Shape shape(Rows<Sub> rows, Tree tree, org.example.odd.User user, org.example.odd.Date date);

  @Deprecated
  default void zzOld() throws java.io.IOException, Late {}

  static void notRemote() {}

  @Target(ElementType.TYPE_USE)
  @interface NonNull {}

  interface Shape {
    double area();
  }

  class Circle implements Shape, Serializable {
    public double zzRadius;
    public Tone tone;

    public double area() {
      return 0;
    }
  }

  enum Tone {
    ZZ_LIGHT
  }

  class Rows<E> extends ArrayList<E> {}

  class Tree extends ArrayList<Tree> {}

  class Base implements Serializable {
    public String version;
  }

  class Sub extends Base {
    public Long version;
  }

  class Late extends Exception {
    public String name;
  }

  class Later extends Late {
    public int days;
  }

  class Unchecked extends RuntimeException {}
}
