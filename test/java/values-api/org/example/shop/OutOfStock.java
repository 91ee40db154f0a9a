package org.example.shop;

public class OutOfStock extends Exception {
  public String sku;
  public int left;

  public OutOfStock(String message, Throwable cause) {
    super(message, cause);
  }
}
