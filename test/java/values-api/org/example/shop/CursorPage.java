package org.example.shop;

public class CursorPage<T> extends Page<T> {
  public String cursor;
}
