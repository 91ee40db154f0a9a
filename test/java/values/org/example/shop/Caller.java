package org.example.shop;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.dubbo.rpc.service.GenericException;
import org.apache.dubbo.rpc.service.GenericService;
import org.example.shop.internal.Secret;

/** Java as the consumer. Each method calls the other side, and tells the test what Java saw. */
public abstract class Caller {
  protected abstract Echo echo();

  protected abstract Shop shop();

  protected abstract GenericService genericEcho();

  protected abstract GenericService genericShop();

  /** The fields in which the other side's sample differs from Java's. */
  public List<String> checkSample() {
    return Samples.differences(shop().sample());
  }

  /** Sends each field of the sample to the method of its name. Returns how many, and then what came back changed. */
  public List<String> checkEchoes() throws Exception {
    Everything sample = Samples.everything();
    List<String> found = new ArrayList<>();
    int sent = 0;
    for (java.lang.reflect.Method method : Echo.class.getMethods()) {
      String name = method.getName();
      if (name.equals("point")) continue;
      Object value = name.equals("everything") ? sample : Everything.class.getField(name).get(sample);
      Samples.compare(name, value, method.invoke(echo(), value), found);
      if (!method.getReturnType().isPrimitive()) Samples.compare(name, null, method.invoke(echo(), (Object) null), found);
      sent++;
    }
    byte[] bytes = new byte[1 << 20];
    new java.util.Random(1).nextBytes(bytes);
    if (!Arrays.equals(bytes, echo().bytes(bytes))) found.add("a megabyte of bytes");
    String text = "é😀".repeat(350_000);
    if (!text.equals(echo().text(text))) found.add("a megabyte of text");
    Samples.compare("secret", new Secret(), echo().anything(new Secret()), found);
    User user = new ProbeImpl().shared().get(0);
    Samples.compare("circle", user, echo().user(user), found);
    found.add(0, sent + " sent");
    return found;
  }

  public String point() {
    return echo().point(new Point(1, -2, "here")).toString();
  }

  public List<String> useShop() throws Exception {
    Shop shop = shop();
    shop.clear();
    return List.of(
        shop.describe("1"),
        shop.describe(1L),
        shop.describe(1.5),
        shop.describe(Long.valueOf(1)),
        shop.later("Ada").get().data.items.get(0).name,
        Show.of(shop.find(0L)),
        shop.save(shop.find(5L)).name);
  }

  public Map<String, Object> fail(String how) {
    try {
      shop().fail(how);
      return null;
    } catch (Exception error) {
      Map<String, Object> seen = new HashMap<>();
      seen.put("class", error.getClass().getName());
      seen.put("message", error.getMessage());
      seen.put("cause", String.valueOf(error.getCause()));
      seen.put("frame", error.getStackTrace()[0].toString());
      if (error instanceof OutOfStock stock) seen.put("fields", stock.sku + " " + stock.left);
      if (error instanceof Refused refused) seen.put("fields", "" + refused.code);
      return seen;
    }
  }

  public List<String> callGenerically() {
    Map<String, Object> line = new HashMap<>(Map.of("sku", "tea", "quantity", 2L, "price", new BigDecimal("1.10")));
    Map<String, Object> order = new HashMap<>(Map.of("status", "PAID", "lines", new ArrayList<>(List.of(line))));
    Map<String, Object> admin = new HashMap<>(Map.of("class", Admin.class.getName(), "id", 3, "name", "Root"));
    List<String> seen = new ArrayList<>();
    seen.add(Show.of(genericEcho().$invoke("order", new String[] {Order.class.getName()}, new Object[] {order})));
    seen.add(Show.of(genericEcho().$invoke("user", new String[] {User.class.getName()}, new Object[] {admin})));
    seen.add(Show.of(genericEcho().$invoke("real", new String[] {"double"}, new Object[] {2})));
    seen.add(Show.of(genericShop().$invoke("describe", new String[] {"long"}, new Object[] {5})));
    seen.add(Show.of(genericShop().$invokeAsync("describe", new String[] {"double"}, new Object[] {1.5}).join()));
    try {
      genericShop().$invoke("fail", new String[] {"java.lang.String"}, new Object[] {"stock"});
    } catch (GenericException error) {
      seen.add(error.getExceptionClass() + ": " + error.getExceptionMessage());
    }
    return seen;
  }
}
