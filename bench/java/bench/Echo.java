package bench;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;

public interface Echo {
    CompletableFuture<String> text(String value);

    CompletableFuture<Order> order(Order value);

    record Customer(String name, String email, String street, String city) implements Serializable {}

    record Line(String sku, String title, int quantity, double price) implements Serializable {}

    record Order(int id, boolean paid, Customer customer, List<Line> lines, List<String> tags) implements Serializable {}
}
