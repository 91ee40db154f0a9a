package bench;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.dubbo.config.ProtocolConfig;
import org.apache.dubbo.config.ReferenceConfig;
import org.apache.dubbo.config.RegistryConfig;
import org.apache.dubbo.config.ServiceConfig;
import org.apache.dubbo.config.bootstrap.DubboBootstrap;

/** Java Dubbo with its defaults, driven as bench/calls/side.mjs is. */
public class Side implements Echo {
    private static final int PORT = 30880;

    @Override
    public CompletableFuture<String> text(String value) {
        return CompletableFuture.completedFuture(value);
    }

    @Override
    public CompletableFuture<Order> order(Order value) {
        return CompletableFuture.completedFuture(value);
    }

    private static Order order() {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < 10; i++) lines.add(new Line("SKU-" + (1000 + i), "Stainless steel part number " + i, i + 1, 9.25 + i));
        Customer customer = new Customer("Example Customer", "customer@example.org", "12 Example Street", "Hangzhou");
        return new Order(123456, true, customer, lines, new ArrayList<>(List.of("express", "gift", "fragile")));
    }

    private static String drive(Echo echo, String work, int inFlight, long milliseconds) throws Exception {
        Object value = work.equals("text") ? "Hello, world" : order();
        Semaphore free = new Semaphore(inFlight);
        AtomicReference<Object> wrong = new AtomicReference<>();
        List<Double> times = new ArrayList<>();
        long start = System.nanoTime();
        long calls = 0;
        for (; System.nanoTime() - start < milliseconds * 1_000_000; calls++) {
            free.acquire();
            long before = System.nanoTime();
            CompletableFuture<?> reply = value instanceof Order sent ? echo.order(sent) : echo.text((String) value);
            reply.whenComplete((answer, error) -> {
                if (inFlight == 1) times.add((System.nanoTime() - before) / 1e6);
                if (!value.equals(answer)) wrong.set(error + " " + answer);
                free.release();
            });
        }
        free.acquire(inFlight);
        double rate = calls / ((System.nanoTime() - start) / 1e6);
        if (wrong.get() != null) throw new IllegalStateException("A wrong reply: " + wrong.get());
        if (times.isEmpty()) return "{\"rate\":" + rate + "}";
        Collections.sort(times);
        return "{\"rate\":" + rate + ",\"median\":" + times.get(times.size() / 2) + ",\"p99\":" + times.get(times.size() * 99 / 100) + "}";
    }

    public static void main(String[] args) throws Exception {
        DubboBootstrap dubbo = DubboBootstrap.getInstance().application("bench").registry(new RegistryConfig("N/A"));
        ReferenceConfig<Echo> reference = new ReferenceConfig<>();
        if (args.length == 0) {
            ServiceConfig<Echo> service = new ServiceConfig<>();
            service.setInterface(Echo.class);
            service.setRef(new Side());
            dubbo.protocol(new ProtocolConfig("dubbo", PORT)).service(service).start();
        } else {
            reference.setInterface(Echo.class);
            reference.setUrl("dubbo://127.0.0.1:" + args[0]);
            reference.setTimeout(30_000);
            dubbo.reference(reference).start();
        }
        System.out.println("answer " + PORT);
        try (BufferedReader input = new BufferedReader(new InputStreamReader(System.in))) {
            for (String line; (line = input.readLine()) != null; ) {
                String[] words = line.split(" ");
                System.out.println("answer " + drive(reference.get(), words[0], Integer.parseInt(words[1]), Long.parseLong(words[2])));
            }
        } catch (Exception error) {
            error.printStackTrace();
        }
        Runtime.getRuntime().halt(0);
    }
}
