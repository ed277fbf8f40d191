import { contentOf, type Markup } from '../../input/input';
import type { Limits } from '../../input/limits';
import { filePath, load, readFile } from '../../input/load';
import { applyPatch } from '../../patch/apply/apply';
import { asUint8Array } from '../../platform/bytes';
import { Input } from '../input';
import type { Settings } from '../options/settings';
import { withinStack } from '../run';
import { written, type Written } from './documents';
import { inRole, withLimits } from './single-input';

const BYTE_ORDER_MARKS = [
  [0xef, 0xbb, 0xbf],
  [0xff, 0xfe],
  [0xfe, 0xff],
  [0, 0, 0xfe, 0xff],
];

function startsWithMark(document: unknown): boolean {
  const content = contentOf(document);
  if (content?.kind !== 'bytes') return content?.kind === 'text' && content.text.startsWith('\uFEFF');
  const bytes = asUint8Array(content.bytes);
  return BYTE_ORDER_MARKS.some((mark) => mark.every((byte, i) => bytes[i] === byte));
}

/** Loading drops a byte order mark, which the result must keep. So a file is read here. */
function read(document: unknown, limits: Limits): [mark: string, document: Written] {
  const content = contentOf(document);
  if (content?.kind !== 'file')
    return [startsWithMark(document) ? '\uFEFF' : '', written(load(document, 'control', 'xml', limits))];
  const file = filePath(content.path, 'control');
  return read(Input.fromBytes(readFile(file, { side: 'control', file, limits }), file), limits);
}

/** `canEncode` tells which characters the result may hold. The others become references. */
export function patched(
  document: unknown,
  patch: unknown,
  settings: Settings,
  canEncode?: (character: string) => boolean,
): string {
  return withinStack(settings, () => {
    const [mark, { tree }] = inRole('The document', 'control', () => read(document, settings.limits));
    const operations = inRole('The patch', 'test', () => written(load(patch, 'test', 'xml', settings.limits)));
    return mark + applyPatch(tree, operations.tree, canEncode);
  });
}

/**
 * Applies an RFC 5261 patch, and returns the new document. What no operation touches stays exactly as it was written.
 * If an operation cannot be applied, it throws an `XmlUsageError` that names it.
 *
 * @example
 * applyXmlPatch('<a n="1"/>', '<diff><replace sel="/a/@n">2</replace></diff>'); // '<a n="2"/>'
 */
export function applyXmlPatch(
  document: Markup,
  patch: Markup,
  options?: { readonly limits?: Partial<Limits> },
): string {
  return patched(document, patch, withLimits(options, [])[0]);
}
