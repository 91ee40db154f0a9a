import { Service } from 'dubbean';
import type { BigDecimal, Int } from 'dubbean/java';
import type { Pricing } from '../api/pricing.js';

const CENTS = new Map([
  ['tea', 440n],
  ['teapot', 2950n],
]);

@Service()
export class PriceList implements Pricing {
  async quote(sku: string, quantity: Int): Promise<BigDecimal | null> {
    const price = CENTS.get(sku);
    if (price === undefined) return null;
    const total = price * BigInt(quantity);
    return `${total / 100n}.${String(total % 100n).padStart(2, '0')}`;
  }
}
