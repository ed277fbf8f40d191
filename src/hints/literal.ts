import { isPlainObject } from '../input/describe-value';
import { replaceUnseen } from '../tree/visible-text';

function stringLiteral(text: string): string {
  const escaped = text.replace(/['\\]/g, '\\$&');
  return `'${replaceUnseen(escaped, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`)}'`;
}

/** A value as JavaScript. A list of one is written as its item, which every option takes too. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (Array.isArray(value)) return value.length === 1 ? literal(value[0]) : `[${value.map(literal).join(', ')}]`;
  if (!isPlainObject(value)) return String(value);
  const entries = Object.entries(value).map(
    ([key, each]) => `${/^[a-z]+$/i.test(key) ? key : stringLiteral(key)}: ${literal(each)}`,
  );
  return `{ ${entries.join(', ')} }`;
}
