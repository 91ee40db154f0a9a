package org.example.shop;

import java.io.Serializable;

public abstract class Entity implements Serializable {
  public static final String TABLE = "entities";
  public long id;
  public transient String cached;
}
