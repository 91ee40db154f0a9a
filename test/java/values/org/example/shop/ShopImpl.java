package org.example.shop;

import java.util.concurrent.CompletableFuture;
import org.example.shop.internal.Broken;

public class ShopImpl implements Shop {
  public User save(User item) {
    return item;
  }

  public User find(Long key) {
    return key == 0 ? null : Samples.fill(new User(), key, "Found");
  }

  public String describe(String value) {
    return "String " + value;
  }

  public String describe(long value) {
    return "long " + value;
  }

  public String describe(double value) {
    return "double " + value;
  }

  public String describe(Long value) {
    return "Long " + value;
  }

  public void clear() {}

  public CompletableFuture<Result<Page<User>>> later(String name) {
    return CompletableFuture.supplyAsync(() -> Samples.result(name));
  }

  public void fail(String how) throws OutOfStock {
    if (how.equals("stock")) {
      OutOfStock error = new OutOfStock("No tea", new IllegalStateException("The shelf is empty"));
      error.sku = "tea";
      error.left = 2;
      throw error;
    }
    if (how.equals("refused")) {
      Refused error = new Refused();
      error.code = 403;
      error.message = "Not for you";
      throw error;
    }
    throw new Broken("Something broke");
  }

  public Everything sample() {
    return Samples.everything();
  }
}
