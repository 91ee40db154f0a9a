package org.example.shop;

import java.util.List;

/** What only Java can make or judge. */
public interface Probe {
  /** The fields in which a value differs from the sample. */
  List<String> differences(Everything value);

  /** A value with the class of each of its parts. */
  String show(Object value);

  Object make(String what);

  Everything withCollections(String kind);

  Gauge gauge();

  List<User> shared();

  /** Whether the first two are one object, which is its own friend. */
  boolean isShared(List<User> users);
}
