export interface RemoteErrorDetails {
  readonly javaClass: string;
  readonly fields?: Record<string, unknown>;
  readonly remoteStack?: string;
  readonly cause?: unknown;
}

/** What a service threw, when the caller has no tagged error class of that Java name. */
export class RemoteError extends Error {
  override readonly name: string = 'RemoteError';
  readonly code = 'REMOTE';
  readonly javaClass: string;
  /** The exception's own fields. */
  readonly fields: Record<string, unknown>;
  /** The provider's stack trace, one frame a line. */
  readonly remoteStack: string;

  constructor(message: string, { javaClass, fields = {}, remoteStack = '', cause }: RemoteErrorDetails) {
    super(message, cause === undefined ? undefined : { cause });
    this.javaClass = javaClass;
    this.fields = fields;
    this.remoteStack = remoteStack;
  }
}
