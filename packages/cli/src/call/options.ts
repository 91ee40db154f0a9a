export type CallArguments = [address: string, interfaceName: string, method: string, args: string[]];

export interface CallOptions {
  readonly contracts?: string;
  readonly types?: string;
  readonly serviceVersion?: string;
  readonly group?: string;
  readonly timeout: string;
  readonly token?: string;
  readonly attachment?: readonly string[];
}
