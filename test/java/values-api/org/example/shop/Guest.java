package org.example.shop;

/** Its name shadows that of a User, so the field travels twice. */
public class Guest extends User {
  @NotNull public String name;
}
