package org.example.shop.internal;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A class that is not in the API. */
public class Secret implements Serializable {
  public enum Level {
    LOW,
    HIGH
  }

  public long id = 7;
  public Object whole = 2.0;
  public Level level = Level.HIGH;
  public BigDecimal price = new BigDecimal("1.10");
  public LocalDate day = LocalDate.of(2024, 2, 29);
  public Duration patience = Duration.ofMillis(1500);
  public Object numbers = new int[] {1, 2};
  public Object mixed = new LinkedList<>(Arrays.asList(1, 1L, 1.0, "1"));
  public Map<Object, Object> counts = new TreeMap<>(Map.of(1.0, 2.0));
  public Set<String> names = new HashSet<>(List.of("a"));
  public Secret self = this;
}
