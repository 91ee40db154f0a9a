package org.example.shop;

public class User extends Entity {
  @NotNull public String name;
  public int age;
  public User friend;
}
