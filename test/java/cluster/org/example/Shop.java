package org.example;

import java.util.List;

public interface Shop {
  String who(String key);

  String byInt(int key);

  String byLong(long key);

  String byDouble(double key);

  String byPair(String first, int second);

  List<String> items();

  String attachment(String key);
}
