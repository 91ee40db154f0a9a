import type { BigDecimal, Int } from 'dubbean/java';

/** @java shop.Receipt */
export interface Receipt {
  orderId: bigint;
  total: BigDecimal;
  left: Int;
}

/** @java shop.OrderRefusedException */
export class OrderRefusedException extends Error {}

/** @java shop.Orders */
export interface Orders {
  /** @throws {OrderRefusedException} */
  place(sku: string, quantity: Int): Promise<Receipt>;
}
