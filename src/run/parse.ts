import type { Loaded } from '../input/load';
import { read } from '../input/read';
import { allowedBy, WHOLE_DOCUMENT, type ReadingOptions } from '../input/reading-options';
import { scanXml } from '../input/xml/scanner';
import { Markers } from '../placeholders/markers';
import { NameTable } from '../tree/names';
import type { Language, TreeNode } from '../tree/node';

/** Parses one input and leaves it as it was written. */
export function parse(input: Loaded, language: Language, options: ReadingOptions = WHOLE_DOCUMENT): TreeNode {
  const markers = new Markers(input, language, null);
  return read(input, markers.text, language, {
    origin: input.origin,
    names: new NameTable(),
    ...allowedBy(options),
    fill: markers.fill,
  });
}

/** Throws what `parse` would throw for XML, but makes no nodes of a plain text. */
export function checkXml(input: Loaded, options: ReadingOptions): void {
  const { content, origin } = input;
  if (content.kind !== 'text') parse(input, 'xml', options);
  else scanXml(content.text, { origin, names: new NameTable(), ...allowedBy(options), fill: null });
}
