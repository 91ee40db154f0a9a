package org.example.shop.internal;

/** An exception that is not in the API. */
public class Broken extends RuntimeException {
  public long since = 7;

  public Broken(String message) {
    super(message);
  }
}
