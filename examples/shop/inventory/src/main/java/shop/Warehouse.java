package shop;

import java.util.HashMap;
import java.util.Map;
import org.apache.dubbo.config.annotation.DubboService;

@DubboService
public class Warehouse implements Inventory {
    private final Map<String, Integer> stock = new HashMap<>(Map.of("tea", 100, "teapot", 2));

    @Override
    public synchronized int reserve(String sku, int quantity) throws OutOfStockException {
        int available = stock.getOrDefault(sku, 0);
        if (quantity > available) throw new OutOfStockException(sku, available);
        stock.put(sku, available - quantity);
        return available - quantity;
    }
}
