import { Component, Reference } from 'dubbean';
import { OrderRefusedException, type Orders } from '../api/orders.js';

@Component()
export class Customer {
  @Reference({ retries: 0 }) private orders!: Orders;

  async buy(sku: string, quantity: number): Promise<string> {
    try {
      const { orderId, total, left } = await this.orders.place(sku, quantity);
      return `order ${orderId} costs ${total}, ${left} left`;
    } catch (error) {
      if (error instanceof OrderRefusedException) return `refused, ${error.message}`;
      throw error;
    }
  }
}
