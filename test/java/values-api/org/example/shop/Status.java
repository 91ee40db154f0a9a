package org.example.shop;

public enum Status {
  OPEN,
  PAID {
    @Override
    public String toString() {
      return "paid";
    }
  },
  SHIPPED
}
