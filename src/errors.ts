// The errors that the package throws for bad input and misuse.

/** The control is the expected document, and the test is the received one. */
export type Side = 'control' | 'test';

/**
 * Makes `instanceof` hold for the errors of another copy of the package, as between its CommonJS and ES module builds
 * or after `jest.resetModules()`. Each class marks its prototype with a symbol that all copies share.
 */
function recogniseInEveryCopy(errorClass: { prototype: object }, name: string): void {
  const mark = Symbol.for(`xmlalike.${name}`);
  Object.defineProperty(errorClass.prototype, mark, { value: true });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      // A user's subclass inherits this function, but not every error with our mark is one of theirs.
      if (this !== errorClass) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && mark in (Object.getPrototypeOf(value) ?? {});
    },
  });
}

/**
 * The base of every error that bad input or misuse causes. A mismatch is never one of these.
 *
 * @example
 * try { compareXml(control, test); } catch (error) { if (error instanceof XmlAlikeError) console.log(error.side); }
 */
export class XmlAlikeError extends Error {
  static {
    recogniseInEveryCopy(this, 'XmlAlikeError');
  }

  override name = 'XmlAlikeError';

  /** The document at fault, if it is a document. */
  readonly side: Side | undefined;

  constructor(message: string, side?: Side) {
    super(message);
    this.side = side;
  }
}

/**
 * A document is malformed, or its bytes cannot be decoded.
 *
 * @example
 * expect(() => compareXml('<a/>', '<a>')).toThrow(XmlParseError);
 */
export class XmlParseError extends XmlAlikeError {
  static {
    recogniseInEveryCopy(this, 'XmlParseError');
  }

  override name = 'XmlParseError';

  /** Counted from 1; `null` when the document has no text, as a DOM node has none. */
  readonly line: number | null;
  readonly column: number | null;

  constructor(message: string, side: Side, position: { line: number; column: number } | null = null) {
    super(message, side);
    this.line = position?.line ?? null;
    this.column = position?.column ?? null;
  }
}

/**
 * A call is wrong: an input of the wrong type, an unknown option, a broken path or placeholder.
 *
 * @example
 * expect(() => compareXml('<a/>', '<a/>', { ignore: '//a[' })).toThrow(XmlUsageError);
 */
export class XmlUsageError extends XmlAlikeError {
  static {
    recogniseInEveryCopy(this, 'XmlUsageError');
  }

  override name = 'XmlUsageError';
}

/**
 * A document is larger or deeper than the `limits` option allows.
 *
 * @example
 * expect(() => compareXml('<a/>', '<a><b/></a>', { limits: { depth: 1 } })).toThrow(XmlLimitError);
 */
export class XmlLimitError extends XmlAlikeError {
  static {
    recogniseInEveryCopy(this, 'XmlLimitError');
  }

  override name = 'XmlLimitError';
}

/** The message of anything thrown. Errors from another realm, as in Jest, fail `instanceof Error`. */
export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
