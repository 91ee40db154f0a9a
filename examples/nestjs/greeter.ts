/** @java org.example.Greeter */
export interface Greeter {
  sayHello(name: string): Promise<string>;
}
