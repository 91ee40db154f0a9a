package org.example.shop;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;

public class Order implements Serializable {
  public Status status;
  public List<Line> lines;

  public static class Line implements Serializable {
    public String sku;
    public int quantity;
    public BigDecimal price;
  }
}
