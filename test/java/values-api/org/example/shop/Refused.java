package org.example.shop;

/** Keeps its message in a field of its own, as many applications' exceptions do. */
public class Refused extends RuntimeException {
  public int code;
  public String message;

  @Override
  public String getMessage() {
    return message;
  }
}
