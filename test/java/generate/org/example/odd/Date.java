package org.example.odd;

public class Date implements java.io.Serializable {
  public java.util.Date date;
}
