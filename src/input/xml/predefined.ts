import { standsAt } from './characters';

/** The entities that every document has. No doctype can change them, and none stands for whitespace. */
export const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);

const REFERENCES = [...PREDEFINED.keys()].map((name) => `&${name};`);

/** Whether a reference to one of them stands at `index`. */
export function isPredefinedAt(text: string, index: number): boolean {
  for (let i = 0; i < REFERENCES.length; i++) if (standsAt(text, REFERENCES[i], index)) return true;
  return false;
}

/** For a text in which every ampersand starts such a reference. */
export function unescaped(text: string): string {
  let value = '';
  let done = 0;
  for (let ampersand = text.indexOf('&'); ampersand >= 0; ampersand = text.indexOf('&', done)) {
    const end = text.indexOf(';', ampersand);
    value += text.slice(done, ampersand) + PREDEFINED.get(text.slice(ampersand + 1, end))!;
    done = end + 1;
  }
  return value + text.slice(done);
}
