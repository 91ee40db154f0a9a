package org.example.shop;

import java.util.Set;

public class Admin extends User {
  public Set<String> rights;
}
