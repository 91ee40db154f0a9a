package org.example.shop;

import java.io.Serializable;

public class Gauge implements Serializable {
  public float level = 0.1f;
}
