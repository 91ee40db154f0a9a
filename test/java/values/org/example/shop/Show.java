package org.example.shop;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Prints a value with the class of each part, so that equal text means an equal value. */
final class Show {
  static String of(Object value) {
    return of(value, new ArrayList<>());
  }

  private static String of(Object value, List<Object> parents) {
    if (value == null) return "null";
    Class<?> type = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    String name = type.getSimpleName();
    if (value instanceof Enum<?> constant) return name + "." + constant.name();
    if (value instanceof Date date) return name + "(" + date.getTime() + ")";
    if (parents.stream().anyMatch(parent -> parent == value)) return "<" + name + ">";
    List<Object> path = new ArrayList<>(parents);
    path.add(value);
    List<String> parts = new ArrayList<>();
    if (type.isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) parts.add(of(Array.get(value, i), path));
    } else if (value instanceof Collection<?> items) {
      for (Object item : items) parts.add(of(item, path));
      // A Set may arrive as any of its implementations.
      if (value instanceof Set) name = "Set";
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> parts.add(of(key, path) + "=" + of(item, path)));
    } else if (type.getName().startsWith("java.")) {
      return name + "(" + value + ")";
    } else {
      for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
        for (Field field : owner.getDeclaredFields()) {
          if (Modifier.isStatic(field.getModifiers())) continue;
          parts.add(field.getName() + "=" + of(read(field, value), path));
        }
      }
    }
    if (value instanceof Set || value instanceof Map) Collections.sort(parts);
    return name + parts;
  }

  static Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException error) {
      throw new IllegalStateException(error);
    }
  }
}
