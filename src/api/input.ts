import { ACCEPTED_ARCHIVES, openArchive, partContent } from '../archive/open';
import { withoutRoot } from '../archive/selection';
import { XmlUsageError } from '../errors';
import { describeWithAdvice } from '../input/advice';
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
  type LazyContent,
  type Markup,
} from '../input/input';
import type { Origin } from '../input/limits';
import type { ArchiveSource } from './archives/compare';

function isPath(value: unknown): boolean {
  return (typeof value === 'string' && value !== '') || isUrl(value);
}

/**
 * Says where a document comes from. Only a path and a part of an archive need it: everything else can be passed as it is.
 *
 * @example
 * expect(response).toBeSimilarXml(Input.fromFile('test/order.xml'));
 */
export class Input {
  readonly [CONTENT]: Content | LazyContent;

  private constructor(
    method: string,
    wanted: string,
    value: unknown,
    content: Content | LazyContent | undefined | false,
  ) {
    if (!content) throw new XmlUsageError(`Input.${method} takes ${wanted}, but got ${describeWithAdvice(value)}`);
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
    return new Input('fromFile', 'a path or a file: URL', path, isPath(path) && { kind: 'file', path });
  }

  /**
   * All the files below a folder, as an archive. Symbolic links in it are compared, and not followed.
   *
   * @example
   * expect(Input.fromFolder('build/site')).toBeSimilarArchive(Input.fromFolder('test/site'));
   */
  static fromFolder(path: string | FileUrl): Input {
    return new Input(
      'fromFolder',
      'a path or a file: URL',
      path,
      isPath(path) && { kind: 'file', path, isFolder: true },
    );
  }

  /**
   * One part of a zip or folder, as it was written. It is unpacked when it is compared.
   *
   * @example
   * expect(Input.fromArchive(report, 'word/document.xml')).toContainXml('<w:t>Total</w:t>');
   */
  static fromArchive(archive: ArchiveSource, part: string): Input {
    if (!['bytes', 'file', 'lazy'].includes(contentOf(archive)?.kind ?? ''))
      return new Input('fromArchive', ACCEPTED_ARCHIVES, archive, false);
    const read = ({ side, limits }: Origin): Content =>
      partContent(openArchive(archive, side, limits), withoutRoot(part));
    const isName = typeof part === 'string' && part !== '';
    return new Input('fromArchive', 'the name of a part after the archive', part, isName && { kind: 'lazy', read });
  }

  /** A document, element or fragment. */
  static fromNode(node: DomNodeLike): Input {
    return new Input('fromNode', 'a DOM node', node, isDomNode(node) && { kind: 'node', node });
  }
}
