package org.example.shop;

import java.io.Serializable;

public class Result<T> implements Serializable {
  public int code;
  public T data;
}
