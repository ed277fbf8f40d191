import type { Difference } from '../compare/comparison';
import type { Mismatch } from '../compare/recorder';
import { DEFAULTED } from '../tree/flags';
import { addTo } from '../tree/maps';
import { declarationName, isDeclaration, isSchemaLocation } from '../tree/names';
import { ATTRIBUTE, type TreeNode, type XmlDeclaration } from '../tree/node';
import { isWrongNamespace, wrongDeclarations } from './bindings';
import { attributeMarkup, briefAttribute, declarationMarkup, startTag, writtenDeclaration } from './markup';
import { excerptsOf, withForgivenNumbers } from './excerpts';
import { hasType, nodesOf, type Both } from './sides';
import { asRead, withForgiven } from './values';

export interface Style {
  readonly html: boolean;
  readonly tolerance: number | null;
  /** How much of two values that differ is shown. */
  readonly room: number;
}

/** With more equal attributes than this, only the first few are shown. */
const MANY_ATTRIBUTES = 10;

/** The values of a pair. If `test` is given they differ, and what was forgiven in them is the control's on both sides. */
export function shownValues(control: TreeNode, test: TreeNode | null, { tolerance, room }: Style): Both<string> {
  const [expected, actual] = (test && asRead(control, test, room)) ?? [
    control.value,
    test ? withForgiven(control, test) : control.value,
  ];
  return excerptsOf(expected, withForgivenNumbers(expected, actual, tolerance), room);
}

/** The names of a pair, and the declarations that show a wrong namespace. What did not fail is the control's on both sides. */
function namesOf(
  control: TreeNode,
  test: TreeNode,
  differences: readonly Difference[],
): { qnames: Both<string>; declarations: Both<string[]> } {
  const wrongNamespace = differences.some(isWrongNamespace);
  const { prefix } = (wrongNamespace || hasType(differences, 'NAMESPACE_PREFIX') ? test : control).name;
  const { local } = (hasType(differences, 'ELEMENT_TAG_NAME') ? test : control).name;
  const declaration = ({ name }: TreeNode): string[] =>
    wrongNamespace && name.uri !== '' ? [attributeMarkup(declarationName(name.prefix), name.uri, false)] : [];
  return {
    qnames: [control.name.qname, prefix === '' ? local : `${prefix}:${local}`],
    declarations: [declaration(control), declaration(test)],
  };
}

function attributePair(control: TreeNode, differences: readonly Difference[], style: Style): Both<string[]> {
  const test = nodesOf(differences[0])[1];
  if (test?.kind !== ATTRIBUTE) return [[briefAttribute(control, style.html)], []];
  if (isDeclaration(control.name)) return [[briefAttribute(control, false)], [briefAttribute(test, false)]];
  const { qnames, declarations } = namesOf(control, test, differences);
  const values = shownValues(control, hasType(differences, 'ATTR_VALUE') ? test : null, style);
  const bindings = wrongDeclarations(differences);
  const side = (node: TreeNode, i: number): string[] => {
    const isUnwritten = node.flags & DEFAULTED && hasType(differences, 'ATTR_VALUE_EXPLICITLY_SPECIFIED');
    return isUnwritten ? [] : [...declarations[i], ...bindings[i], attributeMarkup(qnames[i], values[i], style.html)];
  };
  return [side(control, 0), side(test, 1)];
}

/** Two XML declarations, in which only what failed differs. */
export function declarationsOf(
  expected: XmlDeclaration,
  actual: XmlDeclaration,
  differences: readonly Difference[],
): Both<string | null> {
  if (differences.some(isLoneDeclaration))
    return [writtenDeclaration(expected) || null, writtenDeclaration(actual) || null];
  const encoding = (hasType(differences, 'XML_ENCODING') ? actual : expected).encoding;
  const standalone = (hasType(differences, 'XML_STANDALONE') ? actual : expected).standalone;
  return [declarationMarkup(expected), declarationMarkup({ ...actual, encoding, standalone })];
}

/** Whether only one of the documents has an XML declaration. */
export function isLoneDeclaration({ comparison: { type, controlDetails, testDetails } }: Difference): boolean {
  return type === 'XML_VERSION' && (controlDetails.value === null || testDetails.value === null);
}

/** The start tags of a pair of elements, in which only what failed differs. `differences` are those of the tag itself. */
export function tagsOf(
  { control, test }: Mismatch,
  differences: readonly Difference[],
  style: Style,
): { starts: Both<string>; qnames: Both<string> } {
  const byAttribute = new Map<TreeNode, Difference[]>();
  const own: Difference[] = [];
  const extra: string[] = [];
  for (const difference of differences) {
    const [expected, actual] = nodesOf(difference);
    if (expected?.kind === ATTRIBUTE) addTo(byAttribute, expected, difference);
    else if (actual?.kind === ATTRIBUTE) extra.push(briefAttribute(actual, style.html));
    else own.push(difference);
  }
  const isWrongLocation = ({ name }: TreeNode): boolean =>
    isSchemaLocation(name) &&
    hasType(own, name.local === 'schemaLocation' ? 'SCHEMA_LOCATION' : 'NO_NAMESPACE_SCHEMA_LOCATION');
  const location = ({ name, value }: TreeNode): string => attributeMarkup(name.qname, value, false);

  const { qnames, declarations } = namesOf(control, test, own);
  const [left, right] = declarations;
  const folds = style.room < Infinity && control.attributes.length - byAttribute.size > MANY_ATTRIBUTES;
  const failedDeclarations = [...byAttribute.keys()].filter(({ name }) => isDeclaration(name));
  [...failedDeclarations, ...control.attributes].forEach((attribute, index) => {
    const failed = byAttribute.get(attribute);
    if (isWrongLocation(attribute)) return void left.push(location(attribute));
    const equal = folds && index >= 3 ? (left.at(-1) === '…' ? [] : ['…']) : [briefAttribute(attribute, style.html)];
    const [expected, actual] = failed ? attributePair(attribute, failed, style) : [equal, equal];
    left.push(...expected);
    right.push(...actual);
  });
  const testAttributes = right.concat(test.attributes.filter(isWrongLocation).map(location), extra);
  return { starts: [startTag(qnames[0], left), startTag(qnames[1], testAttributes)], qnames };
}
