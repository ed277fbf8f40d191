import type { Loaded } from '../input/load';
import { read } from '../input/read';
import { allowedBy, WHOLE_DOCUMENT, type ReadingOptions } from '../input/reading-options';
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
