import type { Findings } from '../compare/comparer';
import type { ComparisonFormatter, Detail, Difference } from '../compare/comparison';
import type { Mismatch } from '../compare/recorder';
import { infoOf, type TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { counted, cut, grouped, visible } from '../tree/visible-text';
import { factsOf, type Facts } from './facts';
import { DefaultComparisonFormatter } from './formatter';
import type { Style } from './tags';

const MOST_LISTED = 20;
const PATH_ROOM = 200;

export interface Wording extends Omit<Style, 'room'> {
  /** A user's formatter, whose words replace ours. */
  readonly formatter: ComparisonFormatter | null;
}

/** One difference in words. */
export interface Listed extends Facts {
  readonly path: string;
  /** Where it is in each text: `expected 4:20, received 1:87`. */
  readonly place: string;
}

function wrappersIn(top: Mismatch): Set<TreeNode | null> {
  const mismatches = [top];
  for (const { inner } of mismatches) for (const each of inner) mismatches.push(each);
  return new Set(
    mismatches.flatMap(({ pairing }) => pairing?.wrappers.flatMap(({ control, test }) => control ?? test) ?? []),
  );
}

function shortPath(path: string): string {
  return visible(path.length > PATH_ROOM ? `${path.slice(0, 40)}…${path.slice(40 - PATH_ROOM)}` : path);
}

function formatterLines({ comparison }: Difference, formatter: ComparisonFormatter): string[] {
  const texts = [formatter.getDescription(comparison)];
  if (formatter.getDetails !== DefaultComparisonFormatter.prototype.getDetails) {
    const details = (detail: Detail): string => formatter.getDetails(detail, comparison.type, true);
    texts.push(`expected  ${details(comparison.controlDetails)}`, `received  ${details(comparison.testDetails)}`);
  }
  return texts.flatMap((text) => cut(String(text), 0, 2000).split(/\r?\n/).map(visible));
}

/** Puts the first `most` differences into words. */
export function listOf({ differences, top }: Findings, wording: Wording, most: number): Listed[] {
  const wrappers = wrappersIn(top);
  return differences.slice(0, most).map((difference) => {
    const { controlDetails: control, testDetails: test } = difference.comparison;
    const { verb, lines } = factsOf(difference, { ...wording, room: 100 }, wrappers);
    const path = (verb === 'extra' ? test.xpath : control.xpath) ?? '/';
    const at = (side: string, { line, column }: Detail): string[] =>
      line === null ? [] : [`${side} ${line}:${column}`];
    const withoutLastStep = (xpath: string): string =>
      verb === 'renamed' ? xpath.slice(0, xpath.lastIndexOf('/')) : xpath;
    const elsewhere =
      verb !== 'missing' && test.xpath !== null && withoutLastStep(test.xpath) !== withoutLastStep(path);
    return {
      verb,
      path: shortPath(path),
      place: [...at('expected', control), ...at('received', test)].join(', '),
      lines: wording.formatter
        ? formatterLines(difference, wording.formatter)
        : [...lines, ...(elsewhere ? [`found at  ${shortPath(test.xpath)}`] : [])],
    };
  });
}

export function fileOf(node: TreeNode): string | null {
  return infoOf(node).source?.file ?? null;
}

export function headline({ differences, top }: Findings): string {
  let count = differences.length === 0 ? 'No differences' : counted(differences.length, 'difference');
  // Only a search within the test compares something less than its document.
  if (top.test.parent) count += ` from the nearest candidate, ${shortPath(pathOf(top.test))}`;
  const files = [top.control, top.test].flatMap((node, i) => {
    const file = fileOf(node);
    return file === null ? [] : [`${i === 0 ? 'expected' : 'received'} ${visible(file)}`];
  });
  return files.length === 0 ? count : `${count} (${files.join(', ')})`;
}

/** The message of a report. `notes` follow the list. */
export function reportMessage(findings: Findings, wording: Wording, notes: readonly string[]): string {
  const listed = listOf(findings, wording, MOST_LISTED);
  const numberWidth = String(listed.length).length;
  const pathWidth = Math.max(0, ...listed.map(({ path }) => (path.length <= 60 ? path.length : 0)));
  const list = listed.flatMap(({ verb, path, place, lines }, i) => [
    `${String(i + 1).padStart(numberWidth)}. ${verb.padEnd(7)}  ${path.padEnd(pathWidth)}   ${place}`.trimEnd(),
    ...lines.map((line) => ' '.repeat(numberWidth + 2) + line),
  ]);
  const unlisted = findings.differences.length - listed.length;
  if (unlisted > 0) list.push(`… and ${grouped(unlisted)} more`);
  return [[headline(findings)], list, notes]
    .filter((part) => part.length > 0)
    .map((part) => part.join('\n'))
    .join('\n\n');
}
