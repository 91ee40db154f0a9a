package harness;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;

/**
 * Lets a test call the public methods of one object: a line of JSON in, a line of JSON out. Each call has a thread of
 * its own. The JVM ends when its input does, so it cannot outlive the test.
 */
public final class Peer {
  private static final Gson JSON =
      new GsonBuilder().serializeNulls().serializeSpecialFloatingPointValues().disableHtmlEscaping().create();
  private static final PrintStream REPLIES =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);

  public static void main(String[] args) throws Exception {
    System.setOut(System.err);
    Object target = Class.forName(args[0]).getConstructor().newInstance();
    REPLIES.println("ready");
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = input.readLine()) != null; ) {
      JsonObject request = JsonParser.parseString(line).getAsJsonObject();
      new Thread(() -> answer(target, request)).start();
    }
    Runtime.getRuntime().halt(0);
  }

  private static void answer(Object target, JsonObject request) {
    JsonObject reply = new JsonObject();
    reply.add("id", request.get("id"));
    try {
      reply.add("value", JSON.toJsonTree(call(target, request.get("method").getAsString(), request.getAsJsonArray("args"))));
    } catch (Throwable thrown) {
      Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
      StringWriter stack = new StringWriter();
      cause.printStackTrace(new PrintWriter(stack));
      reply.addProperty("error", cause.toString());
      reply.addProperty("javaClass", cause.getClass().getName());
      reply.addProperty("javaStack", stack.toString());
    }
    REPLIES.println("reply " + JSON.toJson(reply));
  }

  private static Object call(Object target, String name, JsonArray args) throws Exception {
    for (Method method : target.getClass().getMethods()) {
      if (!method.getName().equals(name) || method.getParameterCount() != args.size()) continue;
      Object[] values = new Object[args.size()];
      for (int i = 0; i < values.length; i++) values[i] = JSON.fromJson(args.get(i), method.getGenericParameterTypes()[i]);
      return method.invoke(target, values);
    }
    throw new NoSuchMethodException(name + " with " + args.size() + " arguments");
  }
}
