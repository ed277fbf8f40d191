import { XmlUsageError } from '../errors';
import { describeValue } from '../input/describe-value';
import {
  ACCEPTED_INPUTS,
  CONTENT,
  contentOf,
  isBytes,
  isDomNode,
  isUrl,
  type Bytes,
  type Content,
  type DomNodeLike,
  type FileUrl,
  type Markup,
} from '../input/input';

/**
 * Says where a document comes from. Only a file path needs it: everything else can be passed as it is.
 *
 * @example
 * expect(response).toBeSimilarXml(Input.fromFile('test/order.xml'));
 */
export class Input {
  readonly [CONTENT]: Content;

  private constructor(method: string, wanted: string, value: unknown, content: Content | undefined | false) {
    if (!content) throw new XmlUsageError(`Input.${method} takes ${wanted}, but got ${describeValue(value)}.`);
    this[CONTENT] = content;
  }

  /** Any kind of input. */
  static from(markup: Markup): Input {
    return new Input('from', ACCEPTED_INPUTS, markup, contentOf(markup));
  }

  /** Markup. An encoding that it declares is not applied. */
  static fromString(text: string): Input {
    return new Input('fromString', 'a string', text, typeof text === 'string' && { kind: 'text', text });
  }

  /** Bytes, decoded by byte order mark, then by declaration, else as UTF-8. Messages show `name`. */
  static fromBytes(bytes: Bytes, name?: string): Input {
    return new Input('fromBytes', 'bytes', bytes, isBytes(bytes) && { kind: 'bytes', bytes, file: name ?? null });
  }

  /** A file, read when it is compared. A relative path starts at the working directory. */
  static fromFile(path: string | FileUrl): Input {
    const isPath = (typeof path === 'string' && path !== '') || isUrl(path);
    return new Input('fromFile', 'a path or a file: URL', path, isPath && { kind: 'file', path });
  }

  /** A document, element or fragment. */
  static fromNode(node: DomNodeLike): Input {
    return new Input('fromNode', 'a DOM node', node, isDomNode(node) && { kind: 'node', node });
  }
}
