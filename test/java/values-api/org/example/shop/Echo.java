package org.example.shop;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Each method returns its argument, and is named after the field of Everything that has its type. */
public interface Echo {
  boolean flag(boolean value);

  byte tiny(byte value);

  short small(short value);

  int whole(int value);

  long large(long value);

  float single(float value);

  double real(double value);

  char letter(char value);

  Integer boxedWhole(Integer value);

  Long boxedLarge(Long value);

  String text(String value);

  BigDecimal decimal(BigDecimal value);

  BigInteger huge(BigInteger value);

  Date date(Date value);

  LocalDate day(LocalDate value);

  LocalTime time(LocalTime value);

  LocalDateTime moment(LocalDateTime value);

  Instant instant(Instant value);

  byte[] bytes(byte[] value);

  int[] wholes(int[] value);

  String[] texts(String[] value);

  List<String> list(List<String> value);

  Set<Status> statuses(Set<Status> value);

  Map<Long, String> byLong(Map<Long, String> value);

  Status status(Status value);

  User user(User value);

  Order order(Order value);

  Result<Page<User>> result(Result<Page<User>> value);

  Object anything(Object value);

  Point point(Point value);

  Everything everything(Everything value);
}
