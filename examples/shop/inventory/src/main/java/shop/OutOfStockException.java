package shop;

public class OutOfStockException extends Exception {
    private final String sku;
    private final int available;

    public OutOfStockException(String sku, int available) {
        super("Only " + available + " of " + sku + " are in stock");
        this.sku = sku;
        this.available = available;
    }

    public String getSku() {
        return sku;
    }

    public int getAvailable() {
        return available;
    }
}
