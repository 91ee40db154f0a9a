package org.example.shop;

import org.example.shop.internal.Broken;
import org.example.shop.internal.Secret;

/** From 3.2 on, Java by default lets through only the classes that the signature of some service reaches. */
public interface Internals {
  void mention(Admin admin, Guest guest, CursorPage<User> page, Secret secret) throws Broken;
}
