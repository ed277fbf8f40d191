import type { ComparisonType, DetailValue, Difference } from '../compare/comparison';
import { declarationsOf } from '../normalize/html/style';
import { ATTRIBUTE, CDATA, isText, TEXT, type TreeNode } from '../tree/node';
import { quoted, visible } from '../tree/visible-text';
import { splitAtSpace } from '../tree/whitespace';
import { characterNotes } from './characters';
import { briefAttribute, briefStartTag, summary } from './markup';
import { aroundParting } from './parting';
import { nodesOf, type Style } from './tags';

/** What the message says of one difference. */
export interface Facts {
  readonly verb: 'changed' | 'missing' | 'extra' | 'moved' | 'renamed';
  readonly lines: readonly string[];
}

const SUBJECTS: Readonly<Partial<Record<ComparisonType, string>>> = {
  XML_VERSION: 'version',
  XML_ENCODING: 'encoding',
  DOCTYPE_NAME: 'doctype',
  DOCTYPE_PUBLIC_ID: 'public id',
  DOCTYPE_SYSTEM_ID: 'system id',
  SCHEMA_LOCATION: 'schema location',
  NO_NAMESPACE_SCHEMA_LOCATION: 'schema location',
  NAMESPACE_PREFIX: 'prefix',
  NAMESPACE_URI: 'namespace',
  PROCESSING_INSTRUCTION_TARGET: 'target',
};

const WORDINGS: Readonly<Partial<Record<ComparisonType, (value: DetailValue) => string>>> = {
  XML_STANDALONE: (value) => `standalone="${value ? 'yes' : 'no'}"`,
  HAS_DOCTYPE_DECLARATION: (value) => (value ? 'a doctype' : 'no doctype'),
  NODE_TYPE: (value) => (value === CDATA ? 'a CDATA section' : value === TEXT ? 'text' : `node type ${value}`),
  ATTR_VALUE_EXPLICITLY_SPECIFIED: (value) => (value ? 'a written attribute' : 'a default from the DTD'),
  ELEMENT_NUM_ATTRIBUTES: (value) => `${value} attribute${value === 1 ? '' : 's'}`,
  CHILD_NODELIST_LENGTH: (value) => `${value} child${value === 1 ? '' : 'ren'}`,
  ELEMENT_TAG_NAME: (value) => `<${visible(String(value))}>`,
};

function sides(expected: string, actual: string): string[] {
  return [`expected  ${expected}`, `received  ${actual}`];
}

/** Names the classes or declarations that only one side has. */
function partNotes(control: TreeNode, test: TreeNode): string[] {
  const { qname } = control.name;
  if (control.kind !== ATTRIBUTE || control.extras?.pattern || (qname !== 'class' && qname !== 'style')) return [];
  const [expected, actual] = [control.value, test.value].map(
    (value) => new Set(qname === 'class' ? splitAtSpace(value) : declarationsOf(value)),
  );
  const onlyIn = (own: Set<string>, other: Set<string>, label: string): string[] => {
    const parts = [...own].filter((part) => !other.has(part)).slice(0, 5);
    return parts.length === 0
      ? []
      : [`${label} ${qname === 'class' ? 'class' : 'declaration'} ${parts.map((part) => quoted(part, 80)).join(', ')}`];
  };
  const notes = [...onlyIn(expected, actual, 'missing'), ...onlyIn(actual, expected, 'extra')];
  return notes.length === 0 && qname === 'style'
    ? ['the declarations are the same, but their order or form differs']
    : notes;
}

function valueFacts(difference: Difference, { html, tolerance, room }: Style): Facts {
  const { type, controlDetails, testDetails } = difference.comparison;
  const [expected, actual] = [controlDetails.value, testDetails.value];
  const verb = type === 'ELEMENT_TAG_NAME' ? 'renamed' : 'changed';
  const notes = typeof expected === 'string' && typeof actual === 'string' ? characterNotes(expected, actual) : [];
  const wording = WORDINGS[type];
  if (wording) return { verb, lines: [...sides(wording(expected), wording(actual)), ...notes] };

  const subject = SUBJECTS[type];
  const [control, test] = nodesOf(difference);
  const received = String(actual ?? '');
  // A long value would otherwise be cut at its first placeholder, although that may have matched.
  const labelled =
    type.endsWith('_VALUE') && received.length > room ? control?.extras?.withLabels?.(received) : undefined;
  const shown = aroundParting(String(expected ?? ''), labelled ?? received, room, tolerance);
  const [left, right] = [expected, actual].map((value, i) =>
    value === null ? `no ${subject}` : `${subject ? `${subject} ` : ''}"${visible(shown[i])}"`,
  );
  return {
    verb,
    lines: [...sides(left, right), ...(html && type === 'ATTR_VALUE' ? partNotes(control!, test!) : []), ...notes],
  };
}

function nodeLine(node: TreeNode, html: boolean): string {
  if (node.kind === ATTRIBUTE) return briefAttribute(node, html);
  return isText(node) ? `text ${quoted(node.value, 100)}` : summary(node, html);
}

/** `wrappers` are the elements that were reported in place of their content. */
export function factsOf(difference: Difference, style: Style, wrappers: ReadonlySet<TreeNode | null>): Facts {
  const { type, controlDetails, testDetails } = difference.comparison;
  const [control, test] = nodesOf(difference);
  if (type === 'CHILD_NODELIST_SEQUENCE') {
    if (wrappers.has(control))
      return {
        verb: 'moved',
        lines: [briefStartTag(control!, style.html), 'it encloses other siblings than it should'],
      };
    const [expected, actual] = [controlDetails, testDetails].map(({ value }) => `as child ${Number(value) + 1}`);
    return {
      verb: 'moved',
      lines: [nodeLine(control!, style.html), ...(expected === actual ? [] : sides(expected, actual))],
    };
  }
  if (type !== 'CHILD_LOOKUP' && type !== 'ATTR_NAME_LOOKUP') return valueFacts(difference, style);

  const isMissing = controlDetails.value !== null;
  const node = (isMissing ? control : test)!;
  const lines = wrappers.has(node)
    ? [briefStartTag(node, style.html), 'a wrapper: its content is compared without it']
    : [nodeLine(node, style.html)];
  const notes = isText(node) ? characterNotes(isMissing ? node.value : '', isMissing ? '' : node.value) : [];
  return { verb: isMissing ? 'missing' : 'extra', lines: [...lines, ...notes] };
}
