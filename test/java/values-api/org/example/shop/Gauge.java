package org.example.shop;

import java.io.Serializable;

/**
 * Must not be sent to hessian-lite 4.0.4, from any language: it stores eight bytes into a float field, which damages
 * the field and the memory after it.
 */
public class Gauge implements Serializable {
  public float level = 0.1f;
}
