package org.example.shop;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.example.shop.internal.Secret;

public class ProbeImpl implements Probe {
  public List<String> differences(Everything value) {
    return Samples.differences(value);
  }

  public String show(Object value) {
    return Show.of(value);
  }

  public Object make(String what) {
    switch (what) {
      case "secret":
        return new Secret();
      case "secret as text":
        return Show.of(new Secret());
      case "guest":
        Guest guest = new Guest();
        guest.name = "own";
        return guest;
      default:
        // Only the name that it shadows is set.
        return Samples.fill(new Guest(), 0, "inherited");
    }
  }

  public Everything withCollections(String kind) {
    Everything all = new Everything();
    switch (kind) {
      case "immutable":
        all.list = List.of("a", "b", "c");
        all.statuses = Set.of(Status.OPEN);
        all.byInt = Map.of(1, "one");
        break;
      case "wrapped":
        all.list = Collections.unmodifiableList(new LinkedList<>(Arrays.asList("a", "b", "c")));
        all.statuses = Collections.singleton(Status.OPEN);
        all.byInt = Collections.singletonMap(1, "one");
        break;
      case "special":
        all.list = Arrays.asList("a", "b", "c");
        all.statuses = EnumSet.of(Status.OPEN);
        all.byInt = new TreeMap<>(Map.of(1, "one"));
        break;
      default:
        // One object each, in places of different types.
        all.list = Collections.emptyList();
        all.nested = Collections.emptyList();
        all.byInt = Collections.emptyMap();
        all.byLong = Collections.emptyMap();
        all.decimal = BigDecimal.ONE;
        all.anything = BigDecimal.ONE;
    }
    return all;
  }

  public Gauge gauge() {
    return new Gauge();
  }

  public List<User> shared() {
    User user = Samples.fill(new User(), 1, "Ada");
    user.friend = user;
    return new ArrayList<>(List.of(user, user));
  }

  public boolean isShared(List<User> users) {
    return users.get(0) == users.get(1) && users.get(0).friend == users.get(0);
  }
}
