package org.example.shop;

public interface Store<T, K extends Number> {
  T save(T item);

  T find(K key);
}
