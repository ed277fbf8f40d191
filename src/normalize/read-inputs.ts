import type { Side } from '../errors';
import type { Loaded } from '../input/load';
import { read } from '../input/read';
import { allowedBy } from '../input/reading-options';
import { treeOf, type Scanned } from '../input/xml/reader';
import { Markers } from '../placeholders/markers';
import { NameTable } from '../tree/names';
import { infoOf, type TreeNode } from '../tree/node';
import { liveStateOf } from './html/prepare';
import { hasPaths } from './paths';
import { outerPrefixes } from './piece/open-names';
import type { PrepareRules } from './rules';
import type { Surroundings } from './xml/indentation';

/** The inputs as trees, before any rule but `edit`. Each list has an entry for each input, the control first. */
export interface Trees {
  readonly inputs: readonly Loaded[];
  readonly documents: readonly TreeNode[];
  readonly markers: readonly Markers[];
  readonly sides: readonly Side[];
  readonly surroundings: readonly Surroundings[];
  readonly names: NameTable;
  /** For each URI in the option `namespaces`, the prefix that paths in a report give it. */
  readonly pathPrefixes: ReadonlyMap<string, string>;
}

/** Parses the inputs. The test is read first if a piece uses a prefix that only the test declares. */
export function readInputs(
  inputs: readonly Loaded[],
  rules: PrepareRules,
  surroundings: readonly Surroundings[],
  scanned?: Scanned,
): Trees {
  const { language } = rules;
  const { around, entities } = allowedBy(rules);
  const names = scanned?.names ?? new NameTable();
  const pathPrefixes = new Map(Object.entries(rules.namespaces).map(([prefix, uri]) => [uri, prefix]));
  const sides = inputs.map(({ origin }) => origin.side);
  const markers: Markers[] = [];
  const documents: TreeNode[] = [];
  const documentAt = (i: number): TreeNode => (documents[i] ??= readOne(i));

  const readOne = (i: number): TreeNode => {
    const input = inputs[i];
    const { origin } = input;
    const isControl = origin.side === 'control';
    // A print of several rows, or of a root that was unwrapped, has several roots.
    const fragment =
      rules.fragment || (isControl && rules.isStored && (rules.each !== null || rules.unwrap.length > 0));
    const { fill, text } = (markers[i] = new Markers(
      input,
      language,
      isControl ? rules.placeholders : null,
      !!rules.edit,
    ));
    const outerPrefix =
      isControl && rules.isPiece
        ? (prefix: string) => outerPrefixes(documentAt(1), rules.namespaces).get(prefix)
        : undefined;
    const live = language === 'html' ? liveStateOf(input, rules, isControl ? undefined : documents.at(0)) : undefined;
    const tape = scanned?.tapes[isControl ? 0 : 1];
    // Paths and edits must see the document as it was written, and a piece or a print may keep some indentation.
    const skipsIndentation =
      rules.whitespace === 'indentation' && !hasPaths(rules) && !rules.edit && surroundings[i] === 'known';
    const isSvg = isControl && rules.controlIsSvg;
    const reading = { origin, names, fragment, isSvg, around, entities, fill, skipsIndentation, outerPrefix };
    return tape ? treeOf(tape, reading) : read(input, text, language, reading, live);
  };

  inputs.forEach((_, i) => documentAt(i));
  documents.forEach((document, i) => {
    infoOf(document).pathPrefixes = pathPrefixes;
    rules.edit?.(document, sides[i], (value) => markers[i].fill?.(value, true) ?? value);
  });
  return { inputs, documents, markers, sides, surroundings, names, pathPrefixes };
}
