/** What kind of thing went wrong. Codes may be added in later releases. */
export type SceneErrorCode =
  | 'invalid-value'
  | 'invalid-data'
  | 'invalid-geometry'
  | 'invalid-expression'
  | 'ambiguous-data'
  | 'unsupported'
  | 'spatial-reference'
  | 'out-of-range'
  | 'limit-exceeded'
  | 'not-found'
  | 'load-failed'
  | 'callback-failed'
  | 'worker-failed'
  | 'render-failed'
  | 'webgl-unavailable'
  | 'context-lost';

/** The error that functions throw and elements report: a `code` for programs and a `message` for people. */
export class SceneError extends Error {
  override readonly name = 'SceneError';
  readonly code: SceneErrorCode;

  constructor(code: SceneErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }

  /** Wraps anything thrown, with `context` before its message. A SceneError keeps its own code. */
  static from(cause: unknown, code: SceneErrorCode, context = ''): SceneError {
    if (cause instanceof SceneError && !context) return cause;
    const message = cause instanceof Error ? cause.message : String(cause);
    const kept = cause instanceof SceneError ? cause.code : code;
    return new SceneError(kept, context ? `${context}: ${message}` : message, { cause });
  }
}

/** So much of a long value is looked at for a message. */
const MAX_SEARCHED = 1000;

/** Text for a message, without the queries and credentials of any URLs in it, which may hold a key. */
export const hideQueries = (text: string): string =>
  text.replace(/\?[^\s"'<>=?]+=[^\s"'<>]*/g, '?…').replace(/\/\/[^\s/]*@/g, '//');

/** A value as it should appear in a message: quoted, cut short if long, and with no URL's query. */
export function quote(value: unknown, maxLength = 60): string {
  let text: string;
  try {
    const shown = typeof value === 'string' ? value.slice(0, MAX_SEARCHED) : value;
    text = typeof value === 'string' || typeof value === 'object' ? JSON.stringify(shown) : String(value);
  } catch {
    text = Object.prototype.toString.call(value);
  }
  text = hideQueries(text.slice(0, MAX_SEARCHED));
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
}

/** The error for a value that is not what was `expected`, such as "a length". */
export function invalid(value: unknown, expected: string): SceneError {
  return new SceneError('invalid-value', `${quote(value)} is not ${expected}`);
}

/** Runs `read`, and puts `context`, such as a field's name, before the message of anything that it throws. */
export function within<T>(context: string, read: () => T, code: SceneErrorCode = 'invalid-value'): T {
  try {
    return read();
  } catch (cause) {
    throw SceneError.from(cause, code, context);
  }
}

/** For `catch`: takes a library's own errors, such as an offset out of range, as the fault of the file. */
export const blameFile =
  (context: string) =>
  (cause: unknown): never => {
    const isOwn = cause instanceof SceneError || (cause as Error | null)?.name === 'AbortError';
    throw isOwn ? cause : SceneError.from(cause, 'invalid-data', context);
  };
