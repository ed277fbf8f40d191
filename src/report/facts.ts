import type { ComparisonType, DetailValue } from '../compare/comparison';
import { REMARKS } from '../compare/remarks';
import { marksOf } from '../marks/marks';
import { declarationsOf } from '../normalize/html/css/declarations';
import { ATTRIBUTE, CDATA, infoOf, isText, TEXT, type TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { quoted, visible } from '../tree/visible-text';
import { splitAtSpace } from '../tree/whitespace';
import { isBlankText } from '../tree/words';
import { wrongBindingOf, type WrongBinding } from './bindings';
import type { Change } from './causes/cause';
import { characterNotes } from './characters';
import { briefAttribute, briefStartTag, summary, writtenDeclaration } from './markup';
import { excerptsOf } from './excerpts';
import type { Both } from './sides';
import { asRead, isLong, withForgiven } from './values';
import { isLoneDeclaration, type Style } from './tags';

/** What the message says of one change. */
export interface Facts {
  /** The markup of the node, for a change whose `sides` show only its place or its meaning. */
  readonly subject?: string;
  /** What each side has. `null` where it has nothing. */
  readonly sides: Both<string | null>;
  /** The sides hold paths, whole and not yet safe to print. */
  readonly arePaths?: boolean;
  readonly notes: readonly string[];
}

const SUBJECTS: Readonly<Partial<Record<ComparisonType, string>>> = {
  XML_VERSION: 'version',
  XML_ENCODING: 'encoding',
  DOCTYPE_NAME: 'doctype',
  DOCTYPE_PUBLIC_ID: 'public id',
  DOCTYPE_SYSTEM_ID: 'system id',
  DOCTYPE_INTERNAL_SUBSET: 'internal subset',
  SCHEMA_LOCATION: 'schema location',
  NO_NAMESPACE_SCHEMA_LOCATION: 'schema location',
  NAMESPACE_PREFIX: 'prefix',
  NAMESPACE_URI: 'namespace',
  PROCESSING_INSTRUCTION_TARGET: 'target',
};

const WORDINGS: Readonly<Partial<Record<ComparisonType, (value: DetailValue) => string>>> = {
  XML_STANDALONE: (value) => (value === null ? 'no standalone' : `standalone="${value ? 'yes' : 'no'}"`),
  HAS_DOCTYPE_DECLARATION: (value) => (value ? 'a doctype' : 'no doctype'),
  NODE_TYPE: (value) => (value === CDATA ? 'a CDATA section' : value === TEXT ? 'text' : `node type ${value}`),
  ATTR_VALUE_EXPLICITLY_SPECIFIED: (value) => (value ? 'a written attribute' : 'a default from the DTD'),
  ELEMENT_NUM_ATTRIBUTES: (value) => `${value} attribute${value === 1 ? '' : 's'}`,
  CHILD_NODELIST_LENGTH: (value) => `${value} child${value === 1 ? '' : 'ren'}`,
  ELEMENT_TAG_NAME: (value) => `<${visible(String(value))}>`,
};

/** Names the classes or declarations that only one side has. */
function classOrStyleNotes(control: TreeNode, test: TreeNode): string[] {
  const { qname } = control.name;
  if (control.kind !== ATTRIBUTE || (qname !== 'class' && qname !== 'style')) return [];
  const { pattern, withLabels } = marksOf(control);
  if (pattern && !withLabels) return [];
  const [expected, actual] = [control.value, withLabels?.(test.value) ?? test.value].map(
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

function valueFacts(
  { differences: [difference], nodes: [control, test] }: Change,
  { html, tolerance, room }: Style,
): Facts {
  const { type, controlDetails, testDetails } = difference.comparison;
  const [expected, actual] = [controlDetails.value, testDetails.value];
  const notes = typeof expected === 'string' && typeof actual === 'string' ? characterNotes(expected, actual) : [];
  const wording = WORDINGS[type];
  if (wording) return { sides: [wording(expected), wording(actual)], notes };

  const subject = SUBJECTS[type];
  const isCut = type.endsWith('_VALUE') && control && test && isLong(control, test, room);
  const read = isCut ? asRead(control, test, room) : undefined;
  const whole = read ?? [String(expected ?? ''), isCut ? withForgiven(control, test) : String(actual ?? '')];
  const shown = excerptsOf(whole[0], whole[1], room, tolerance);
  const [left, right] = [expected, actual].map((value, i) =>
    value === null ? `no ${subject}` : `${subject ? `${subject} ` : ''}"${visible(shown[i])}"`,
  );
  return {
    sides: [left, right],
    notes: [
      ...(html && type === 'ATTR_VALUE' ? classOrStyleNotes(control!, test!) : []),
      ...((test && REMARKS.get(test)?.lines()) ?? []),
      ...(read ? ['both are shown as compareAs reads them'] : notes),
    ],
  };
}

function nodeLine(node: TreeNode, html: boolean): string {
  if (node.kind === ATTRIBUTE) return briefAttribute(node, html);
  return isText(node) ? `text ${quoted(node.value, 100)}` : summary(node, html);
}

function moveFacts({ differences, nodes: [control, test], isWrapper }: Change, html: boolean): Facts {
  if (isWrapper && differences.length === 1) {
    const tag = briefStartTag(control!, html);
    return { sides: [tag, tag], notes: ['it encloses other siblings than it should'] };
  }
  const { controlDetails, testDetails } = differences[0].comparison;
  const placeOf = (node: TreeNode, index: DetailValue): string => {
    if (differences.length > 1) return node.parent!.parent ? `in ${pathOf(node.parent!)}` : 'at the top';
    return controlDetails.value === testDetails.value ? neighbourOf(node) : `as child ${Number(index) + 1}`;
  };
  return {
    subject: nodeLine(control!, html),
    sides: [placeOf(control!, controlDetails.value), placeOf(test!, testDetails.value)],
    arePaths: differences.length > 1,
    notes: [],
  };
}

/** Says where a node stands by the sibling before it. A moved node may have the same index on both sides. */
function neighbourOf(node: TreeNode): string {
  const siblings = node.parent!.children;
  const before = siblings.slice(0, siblings.indexOf(node)).findLast((each) => !isBlankText(each));
  return before ? `after ${summary(before, false, 40)}` : 'first';
}

function renameFacts(control: TreeNode, test: TreeNode, html: boolean): Facts {
  const line = (node: TreeNode): string =>
    briefAttribute(node, html) + (control.name.qname === test.name.qname ? ` in ${quoted(node.name.uri)}` : '');
  return { sides: [line(control), line(test)], notes: characterNotes(control.name.qname, test.name.qname) };
}

function loneFacts({ verb, nodes, isWrapper, pair }: Change, html: boolean): Facts {
  const both = <Value>(own: Value, other: Value): Both<Value> => (verb === 'missing' ? [own, other] : [other, own]);
  const node = nodes[verb === 'missing' ? 0 : 1]!;
  if (isWrapper) {
    const nested = pair.pairing?.wrappers.find(({ control, test }) => (control ?? test) === node)?.nested ?? [];
    const tags = [node, ...nested].map((each) => briefStartTag(each, html));
    const note =
      nested.length > 0
        ? 'wrappers: their content is compared without them'
        : 'a wrapper: its content is compared without it';
    return { sides: both(tags.join(''), null), notes: [note] };
  }
  return {
    sides: both(nodeLine(node, html), null),
    notes: isText(node) ? characterNotes(...both(node.value, '')) : [],
  };
}

function bindingFacts({ prefix, uris }: WrongBinding, value: TreeNode): Facts {
  const [expected, actual] = uris.map(
    (uri) => `the prefix ${visible(prefix)} ${uri === null ? 'is not declared' : `stands for ${quoted(uri)}`}`,
  );
  return { subject: nodeLine(value, false), sides: [expected, actual], notes: [] };
}

function declarationFacts({ nodes }: Change): Facts {
  const [expected, actual] = nodes.map((node) => writtenDeclaration(infoOf(node!).declaration) || 'no XML declaration');
  return { sides: [expected, actual], notes: [] };
}

export function factsOf(change: Change, style: Style): Facts {
  const { verb, nodes, differences } = change;
  const binding = wrongBindingOf(differences[0]);
  if (binding) return bindingFacts(binding, nodes[0]!);
  if (isLoneDeclaration(differences[0])) return declarationFacts(change);
  if (verb === 'moved') return moveFacts(change, style.html);
  if (verb === 'missing' || verb === 'extra') return loneFacts(change, style.html);
  return differences.length > 1 ? renameFacts(nodes[0]!, nodes[1]!, style.html) : valueFacts(change, style);
}
