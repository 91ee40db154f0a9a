import { Reference, Service } from 'dubbean';
import type { Int } from 'dubbean/java';
import { OutOfStockException, type Inventory } from '../api/inventory.js';
import { OrderRefusedException, type Orders, type Receipt } from '../api/orders.js';
import type { Pricing } from '../api/pricing.js';

@Service()
export class OrderDesk implements Orders {
  @Reference() private pricing!: Pricing;
  // A retry after a timeout could reserve the items twice.
  @Reference({ retries: 0 }) private inventory!: Inventory;
  #lastId = 0n;

  async place(sku: string, quantity: Int): Promise<Receipt> {
    if (quantity < 1) throw new OrderRefusedException('order at least one');
    const total = await this.pricing.quote(sku, quantity);
    if (total === null) throw new OrderRefusedException(`we don't sell ${sku}`);
    try {
      const left = await this.inventory.reserve(sku, quantity);
      return { orderId: ++this.#lastId, total, left };
    } catch (error) {
      if (error instanceof OutOfStockException) throw new OrderRefusedException(`only ${error.available} in stock`);
      throw error;
    }
  }
}
