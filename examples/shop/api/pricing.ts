import type { BigDecimal, Int } from 'dubbean/java';

/** @java shop.Pricing */
export interface Pricing {
  /** Null for what the shop doesn't sell. */
  quote(sku: string, quantity: Int): Promise<BigDecimal | null>;
}
