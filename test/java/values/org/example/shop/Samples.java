package org.example.shop;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

final class Samples {
  /** Over 65,535 units long, with a surrogate pair on each boundary of Hessian's chunks. */
  static final String LONG_TEXT = "a".repeat(32767) + "😀" + "中".repeat(32764) + "😀😀z";

  static <T extends User> T fill(T user, long id, String name) {
    user.id = id;
    user.name = name;
    user.age = 30;
    return user;
  }

  static Result<Page<User>> result(String name) {
    CursorPage<User> page = new CursorPage<>();
    page.items = new ArrayList<>(List.of(fill(new User(), 1, name)));
    page.total = 1;
    page.cursor = "next";
    Result<Page<User>> result = new Result<>();
    result.code = 200;
    result.data = page;
    return result;
  }

  static Everything everything() {
    Everything all = new Everything();
    all.flag = true;
    all.tiny = Byte.MIN_VALUE;
    all.small = Short.MAX_VALUE;
    all.whole = Integer.MIN_VALUE;
    all.large = Long.MIN_VALUE;
    all.single = 0.1f;
    all.real = Double.NaN;
    all.letter = '中';
    all.boxedFlag = false;
    all.boxedTiny = 127;
    all.boxedSmall = -32768;
    all.boxedWhole = Integer.MAX_VALUE;
    all.boxedLarge = 9007199254740993L;
    all.boxedSingle = Float.MAX_VALUE;
    all.boxedReal = 12.25;
    all.boxedLetter = 'é';
    all.text = LONG_TEXT;
    all.decimal = new BigDecimal("17.60");
    all.huge = new BigInteger("-340282366920938463463374607431768211457");
    all.date = new Date(1709201730123L);
    all.stamp = new Timestamp(1709201730123L);
    all.day = LocalDate.of(2024, 2, 29);
    all.time = LocalTime.of(23, 59, 59, 999999999);
    all.moment = LocalDateTime.of(-1, 12, 31, 10, 15);
    all.instant = Instant.ofEpochSecond(-1, 500000000);
    all.uuid = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
    all.bytes = new byte[] {0, -1, 127};
    all.letters = new char[] {'o', 'k'};
    all.wholes = new int[] {1, -262145};
    all.larges = new long[] {Long.MAX_VALUE, 0};
    all.texts = new String[] {"", null, "\ud800 alone \udfff\0"};
    all.grid = new double[][] {{1, 0.001}, {}, null};
    all.users = new User[] {fill(new User(), 1, "Ada"), null};
    all.list = new ArrayList<>(Arrays.asList("a", null, "😀"));
    all.nested = new ArrayList<>(List.of(new ArrayList<>(List.of(1L, -1L)), new ArrayList<>()));
    all.statuses = new HashSet<>(List.of(Status.OPEN, Status.PAID));
    all.collection = new ArrayList<>(List.of(1, 2));
    all.linked = new LinkedList<>(List.of("x"));
    all.byName = new HashMap<>(Map.of("one", 1.0, "__proto__", 2.5));
    all.byName.put("none", null);
    all.byInt = new HashMap<>(Map.of(1, "one"));
    all.byInt.put(null, "none");
    all.byLong = new HashMap<>(Map.of(1L, "one", Long.MAX_VALUE, "most"));
    all.byStatus = new HashMap<>(Map.of(Status.PAID, new BigDecimal("1.10")));
    all.byUser = new HashMap<>(Map.of(fill(new User(), 2, "Key"), 2));
    all.sorted = new TreeMap<>(Map.of("a", 1, "b", 2));
    all.status = Status.PAID;
    Admin admin = fill(new Admin(), 3, "Root");
    admin.rights = new HashSet<>(List.of("all"));
    all.user = admin;
    Order.Line line = new Order.Line();
    line.sku = "tea";
    line.quantity = 2;
    line.price = new BigDecimal("1.10");
    all.order = new Order();
    all.order.status = Status.OPEN;
    all.order.lines = new ArrayList<>(List.of(line));
    all.result = result("Ada");
    all.anything = fill(new User(), 4, "Any");
    return all;
  }

  static List<String> differences(Everything value) {
    Everything sample = everything();
    List<String> found = new ArrayList<>();
    for (Field field : Everything.class.getFields()) {
      compare(field.getName(), Show.read(field, sample), Show.read(field, value), found);
    }
    return found;
  }

  static void compare(String name, Object expected, Object actual, List<String> found) {
    String shown = Show.of(actual);
    if (!shown.equals(Show.of(expected))) found.add(name + " is " + shown.substring(0, Math.min(200, shown.length())));
  }
}
