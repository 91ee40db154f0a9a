/** @java org.example.Greeter */
export interface Greeter {
  sayHello(name: string): Promise<string>;
  slowHello(milliseconds: number): Promise<string>;
}

/** @java org.example.Cart */
export interface Cart {
  items: string[];
}

/** @java org.example.Shop */
export interface Shop {
  add(cart: Cart, item: string): Promise<Cart>;
}
