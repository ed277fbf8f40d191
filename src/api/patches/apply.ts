import { contentToRead, inputOf, type Content, type Markup } from '../../input/input';
import type { Origin } from '../../input/limits';
import { filePath, load, readFile } from '../../input/load';
import type { Settings } from '../../options/settings';
import { applyPatch } from '../../patch/apply/apply';
import { asUint8Array } from '../../platform/bytes';
import { asCallOf } from '../../platform/stack';
import { withinStack } from '../../run/run';
import { written, type Written } from './documents';
import { inRole, singleInputSettings, type SingleInputOptions } from './single-input';

const BYTE_ORDER_MARKS = [
  [0xef, 0xbb, 0xbf],
  [0xff, 0xfe],
  [0xfe, 0xff],
  [0, 0, 0xfe, 0xff],
];

function startsWithMark(content: Content | undefined): boolean {
  if (content?.kind !== 'bytes') return content?.kind === 'text' && content.text.startsWith('\uFEFF');
  const bytes = asUint8Array(content.bytes);
  return BYTE_ORDER_MARKS.some((mark) => mark.every((byte, i) => bytes[i] === byte));
}

/** Loading drops a byte order mark, which the result must keep. So the bytes are fetched here. */
function read(document: unknown, settings: Settings): [mark: string, document: Written] {
  const { limits } = settings;
  const origin: Origin = { side: 'control', file: null, limits };
  let content = contentToRead(document, origin);
  if (content?.kind === 'file') {
    const file = filePath(content.path, origin.side);
    content = { kind: 'bytes', bytes: readFile(file, { ...origin, file }), file };
  }
  const input = load(content?.kind === 'bytes' ? inputOf(content) : document, origin.side, 'xml', limits);
  return [startsWithMark(content) ? '\uFEFF' : '', written(input, settings)];
}

/** `canEncode` tells which characters the result may hold. The others become references. */
export function patched(
  document: unknown,
  patch: unknown,
  settings: Settings,
  canEncode?: (character: string) => boolean,
): string {
  return withinStack(settings, () => {
    const [mark, { tree }] = inRole('The document', 'control', () => read(document, settings));
    const operations = inRole('The patch', 'test', () =>
      written(load(patch, 'test', 'xml', settings.limits), settings),
    );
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
export function applyXmlPatch(document: Markup, patch: Markup, options?: SingleInputOptions): string {
  return asCallOf(applyXmlPatch, () => patched(document, patch, singleInputSettings(options)[0]));
}
