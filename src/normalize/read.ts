import type { LiveParts } from '../input/dom/live-parts';
import { readDom } from '../input/dom/reader';
import { readHtml } from '../input/html/reader';
import type { Loaded } from '../input/load';
import type { Reading } from '../input/tree-builder';
import { readXml } from '../input/xml/reader';
import { Markers } from '../placeholders/markers';
import { NameTable } from '../tree/names';
import type { Language, TreeNode } from '../tree/node';

/** Reads one input with the reader that suits it. */
export function read(
  { content }: Loaded,
  { text }: Markers,
  language: Language,
  reading: Reading,
  live?: LiveParts,
): TreeNode {
  if (content.kind === 'node') return readDom(content.node, reading, language, live);
  return language === 'html' ? readHtml(text!, reading) : readXml(text!, reading);
}

/** Parses one input and leaves it as it was written. */
export function parse(input: Loaded, language: Language, fragment: boolean): TreeNode {
  const markers = new Markers(input, language, null);
  return read(input, markers, language, {
    origin: input.origin,
    names: new NameTable(),
    fragment,
    fill: markers.fill,
  });
}
