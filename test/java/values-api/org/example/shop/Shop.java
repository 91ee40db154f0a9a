package org.example.shop;

import java.util.concurrent.CompletableFuture;

public interface Shop extends Store<User, Long> {
  String describe(String value);

  String describe(long value);

  String describe(double value);

  String describe(@NotNull Long value);

  void clear();

  CompletableFuture<Result<Page<User>>> later(String name);

  void fail(String how) throws OutOfStock, Refused;

  /** The value that both sides have written down. */
  @NotNull
  Everything sample();
}
