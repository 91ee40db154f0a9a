/** @java org.example.Greeter */
export interface Greeter {
  sayHello(name: string): Promise<string>;
  /** Takes about half a second. */
  composePoem(name: string): Promise<string>;
}
