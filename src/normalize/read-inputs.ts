import type { Side } from '../errors';
import type { Loaded } from '../input/load';
import { read } from '../input/read';
import { treeOf, type Scanned } from '../input/xml/reader';
import { Markers } from '../placeholders/markers';
import { NameTable } from '../tree/names';
import type { TreeNode } from '../tree/node';
import { forEachParent } from '../tree/walk';
import { liveStateOf } from './html/prepare';
import { hasPaths } from './paths';
import { outerPrefixes } from './piece/open-names';
import type { PrepareRules } from './rules';
import { tidyRule } from './tidy';
import type { Surroundings } from './xml/indentation';

type PathPrefixes = ReadonlyMap<string, string>;

/** One document on its way through the rules. */
export interface Draft {
  readonly document: TreeNode;
  readonly markers: Markers;
}

export function surroundingsOf(side: Side, rules: PrepareRules): Surroundings {
  if (rules.ignoresGaps) return 'ignored';
  if (rules.masks) return 'print';
  return rules.isPiece && side === 'control' ? 'unknown' : 'known';
}

/** Reads all inputs. A piece that borrows a prefix has the test read first. */
export function readAll(
  inputs: readonly Loaded[],
  rules: PrepareRules,
  names: NameTable,
  pathPrefixes: PathPrefixes,
  scanned: Scanned | undefined,
): Draft[] {
  const { language } = rules;
  const drafts: Draft[] = [];
  const draftOf = (i: number): Draft => (drafts[i] ??= readOne(inputs[i]));
  const readOne = (input: Loaded): Draft => {
    const { origin } = input;
    const isControl = origin.side === 'control';
    // A print of several rows, or of a root that was unwrapped, has several roots.
    const fragment =
      rules.fragment || (isControl && rules.isStored && (rules.each !== null || rules.unwrap.length > 0));
    const markers = new Markers(input, language, isControl ? rules.placeholders : null, !!rules.edit);
    const outerPrefix =
      isControl && rules.isPiece
        ? (prefix: string) => outerPrefixes(draftOf(1).document, rules.namespaces).get(prefix)
        : undefined;
    const control = isControl ? undefined : drafts.at(0)?.document;
    const live = language === 'html' ? liveStateOf(input, rules, control) : undefined;
    const tape = scanned?.tapes[isControl ? 0 : 1];
    const tidy = tidyRule(rules, pathPrefixes, 'known', new Set());
    const onUnfold = (element: TreeNode): void => forEachParent(element, tidy);
    // Paths and edits must see the document as it was written, and a piece or a print may keep some indentation.
    const skipsIndentation =
      rules.whitespace === 'indentation' &&
      !hasPaths(rules) &&
      !rules.edit &&
      surroundingsOf(origin.side, rules) === 'known';
    const reading = { origin, names, fragment, fill: markers.fill, onUnfold, skipsIndentation, outerPrefix };
    return { document: tape ? treeOf(tape, reading) : read(input, markers.text, language, reading, live), markers };
  };
  return inputs.map((_, i) => draftOf(i));
}
