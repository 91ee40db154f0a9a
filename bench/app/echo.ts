import type { Int } from 'dubbean/java';

/** @java bench.Customer */
export interface Customer {
  name: string;
  email: string;
  street: string;
  city: string;
}

/** @java bench.Line */
export interface Line {
  sku: string;
  title: string;
  quantity: Int;
  price: number;
}

/** @java bench.Order */
export interface Order {
  id: Int;
  paid: boolean;
  customer: Customer;
  lines: Line[];
  tags: string[];
}

/** @java bench.Echo */
export interface Echo {
  text(value: string): Promise<string>;
  order(value: Order): Promise<Order>;
  bytes(value: Uint8Array): Promise<Uint8Array>;
  lines(value: Line[]): Promise<Line[]>;
}
