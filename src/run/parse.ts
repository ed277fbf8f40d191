import type { Loaded } from '../input/load';
import { read } from '../input/read';
import { Markers } from '../placeholders/markers';
import { NameTable } from '../tree/names';
import type { Language, TreeNode } from '../tree/node';

/** Parses one input and leaves it as it was written. */
export function parse(input: Loaded, language: Language, fragment: boolean): TreeNode {
  const markers = new Markers(input, language, null);
  return read(input, markers.text, language, {
    origin: input.origin,
    names: new NameTable(),
    fragment,
    fill: markers.fill,
  });
}
