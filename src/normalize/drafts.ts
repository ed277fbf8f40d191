import type { Side } from '../errors';
import type { Loaded } from '../input/load';
import type { Reading } from '../input/tree-builder';
import { treeOf, type Scanned } from '../input/xml/reader';
import { Markers } from '../placeholders/markers';
import { NameTable } from '../tree/names';
import type { TreeNode } from '../tree/node';
import { forEachParent } from '../tree/walk';
import { livePartsOf } from './html/prepare';
import { hasPaths } from './paths';
import { outerPrefixes } from './piece/open-names';
import { read } from './read';
import type { PrepareRules } from './rules';
import { tidyRule } from './tidy';
import { DroppedTooSoon, type Surroundings } from './xml/indentation';

type PathPrefixes = ReadonlyMap<string, string>;

/** One document on its way through the rules. */
export interface Draft {
  readonly document: TreeNode;
  readonly markers: Markers;
  /** Each parent was tidied as it closed. */
  readonly isTidy: boolean;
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
    const live = language === 'html' ? livePartsOf(input, rules, control) : undefined;
    const tape = scanned?.tapes[isControl ? 0 : 1];
    const tidy = tidyRule(rules, pathPrefixes, 'known');
    const tidyLate = (element: TreeNode): void => forEachParent(element, tidy);
    const readWith = (onClose: Reading['onClose']): Draft => {
      const onUnfold = onClose || rules.edit ? tidyLate : undefined;
      const skipsIndentation = onClose !== null && rules.whitespace === 'indentation';
      const reading = { origin, names, fragment, fill: markers.fill, onClose, onUnfold, skipsIndentation, outerPrefix };
      const document = tape ? treeOf(tape, reading) : read(input, markers, language, reading, live);
      return { document, markers, isTidy: onClose !== null };
    };
    // Paths must see the document as it was written. Without any, each element is tidied as soon as it closes.
    if (hasPaths(rules) || rules.edit || surroundingsOf(origin.side, rules) !== 'known') return readWith(null);
    try {
      return readWith(tidyRule(rules, pathPrefixes, 'unread'));
    } catch (error) {
      if (error instanceof DroppedTooSoon) return readWith(null);
      throw error;
    }
  };
  return inputs.map((_, i) => draftOf(i));
}
