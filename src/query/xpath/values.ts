import { marksOf } from '../../marks/marks';
import { allChildren, DOCUMENT, ELEMENT, isText, type TreeNode } from '../../tree/node';
import { descendant } from './axes';

/** What a path gives: nodes in document order, or a computed value. */
export type PathResult = TreeNode[] | string | number | boolean;

const NUMBER = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;
const findTexts = descendant(isText);

/** The text of a node as it was written, with that of the nodes that a filter took away. */
export function stringValue(node: TreeNode): string {
  if (node.kind !== ELEMENT && node.kind !== DOCUMENT) return marksOf(node).written ?? node.value;
  const children = allChildren(node);
  if (children.length === 1 && isText(children[0])) return stringValue(children[0]);
  const texts: TreeNode[] = [];
  findTexts(node, texts, Infinity);
  return texts.map(stringValue).join('');
}

/** XPath prints a number in full, where JavaScript would use an exponent. */
function printNumber(number: number): string {
  const [, sign, first, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e(.+)$/.exec(String(number)) ?? [];
  if (exponent === undefined) return String(number);
  const power = Number(exponent);
  return sign + (power < 0 ? `0.${'0'.repeat(-power - 1)}${first}${rest}` : first + rest.padEnd(power, '0'));
}

export function asString(value: PathResult): string {
  if (typeof value === 'object') return value.length > 0 ? stringValue(value[0]) : '';
  return typeof value === 'number' ? printNumber(value) : String(value);
}

export function asNumber(value: PathResult): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = asString(value);
  return NUMBER.test(text) ? Number(text) : NaN;
}

export function asBoolean(value: PathResult): boolean {
  return typeof value === 'object' ? value.length > 0 : Boolean(value);
}
