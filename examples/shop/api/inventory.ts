// The Java service's API. `dubbean generate` writes such files from a jar.
import type { Int } from 'dubbean/java';

/** @java shop.OutOfStockException */
export class OutOfStockException extends Error {
  sku!: string;
  available!: Int;
}

/** @java shop.Inventory */
export interface Inventory {
  /**
   * Takes the items out of stock, and gives how many are left.
   * @throws {OutOfStockException}
   */
  reserve(sku: string, quantity: Int): Promise<Int>;
}
