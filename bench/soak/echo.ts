/** @java org.example.soak.Echo */
export interface Echo {
  echo(text: string): Promise<string>;
}
