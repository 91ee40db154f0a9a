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

public class EchoImpl implements Echo {
  public boolean flag(boolean value) {
    return value;
  }

  public byte tiny(byte value) {
    return value;
  }

  public short small(short value) {
    return value;
  }

  public int whole(int value) {
    return value;
  }

  public long large(long value) {
    return value;
  }

  public float single(float value) {
    return value;
  }

  public double real(double value) {
    return value;
  }

  public char letter(char value) {
    return value;
  }

  public Integer boxedWhole(Integer value) {
    return value;
  }

  public Long boxedLarge(Long value) {
    return value;
  }

  public String text(String value) {
    return value;
  }

  public BigDecimal decimal(BigDecimal value) {
    return value;
  }

  public BigInteger huge(BigInteger value) {
    return value;
  }

  public Date date(Date value) {
    return value;
  }

  public LocalDate day(LocalDate value) {
    return value;
  }

  public LocalTime time(LocalTime value) {
    return value;
  }

  public LocalDateTime moment(LocalDateTime value) {
    return value;
  }

  public Instant instant(Instant value) {
    return value;
  }

  public byte[] bytes(byte[] value) {
    return value;
  }

  public int[] wholes(int[] value) {
    return value;
  }

  public String[] texts(String[] value) {
    return value;
  }

  public List<String> list(List<String> value) {
    return value;
  }

  public Set<Status> statuses(Set<Status> value) {
    return value;
  }

  public Map<Long, String> byLong(Map<Long, String> value) {
    return value;
  }

  public Status status(Status value) {
    return value;
  }

  public User user(User value) {
    return value;
  }

  public Order order(Order value) {
    return value;
  }

  public Result<Page<User>> result(Result<Page<User>> value) {
    return value;
  }

  public Object anything(Object value) {
    return value;
  }

  public Point point(Point value) {
    return value;
  }

  public Everything everything(Everything value) {
    return value;
  }
}
