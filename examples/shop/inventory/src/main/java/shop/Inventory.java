package shop;

public interface Inventory {
    /** Takes the items out of stock, and gives how many are left. */
    int reserve(String sku, int quantity) throws OutOfStockException;
}
