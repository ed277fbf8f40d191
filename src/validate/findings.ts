// What validation finds, and the list that a failure shows.
import type { TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { counted, cut, grouped, visible } from '../tree/visible-text';

export interface Finding {
  /**
   * A `violation` makes the document invalid, and a `warning` does not. `unchecked` says that the schema could not be
   * applied to some of the document, so that it is not proven valid either.
   */
  readonly kind: 'violation' | 'warning' | 'unchecked';
  /** The id of a Schematron assertion. */
  readonly id?: string;
  /** Lines of text, not yet safe to print. */
  readonly texts: readonly string[];
  /** Finds the node that it is about. That takes time, so it is only done for the findings that are shown. */
  readonly locate?: () => TreeNode | undefined;
  /** The label of its schema, if there are several. */
  readonly schema?: string;
}

/** Such as `line 3:23` or `order.xml:3:23`. It is `undefined` for a node that has no place in a text. */
export type PlaceOf = (node: TreeNode) => string | undefined;

const MOST_LISTED = 100;
const LONGEST_TEXT = 600;

const VERBS = { violation: 'invalid', warning: 'warning', unchecked: 'unchecked' } as const;

function itemOf({ kind, id, texts, locate, schema }: Finding, number: string, placeOf: PlaceOf): string {
  const node = locate?.();
  const place = node && placeOf(node);
  const head = `${number}${VERBS[kind]}${node ? `  ${visible(pathOf(node))}` : ''}${place ? `   at ${place}` : ''}`;
  const lines = [...texts.map((text) => cut(text, 0, LONGEST_TEXT)), id && `rule  ${id}`, schema && `from  ${schema}`];
  return [head, ...lines.flatMap((line) => (line ? visible(line) : []))].join(`\n${' '.repeat(number.length)}`);
}

/** The findings of one kind, numbered, under a line that counts them. It is empty if there are none. */
export function listOf(all: readonly Finding[], kind: Finding['kind'], placeOf: PlaceOf): string {
  const findings = all.filter((finding) => finding.kind === kind);
  if (findings.length === 0) return '';
  const items = findings.slice(0, MOST_LISTED).map((finding, i) => itemOf(finding, `${i + 1}. `, placeOf));
  if (findings.length > items.length) items.push(`… and ${grouped(findings.length - items.length)} more`);
  const count = counted(findings.length, kind === 'unchecked' ? 'place' : kind);
  return [kind === 'unchecked' ? `${count} could not be checked` : count, ...items].join('\n\n');
}
