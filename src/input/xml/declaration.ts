import type { XmlDeclaration } from '../../tree/node';
import type { Refuse } from '../parse-error';

const FIX = 'A declaration reads <?xml version="1.0" encoding="UTF-8"?>.';
const START = /<\?xml[ \t\r\n?]/y;
const SPACES = /[ \t\r\n]*/y;
const WORD = /[^ \t\r\n=?]*/y;
const IN_QUOTES = { '"': /[^"?]*/y, "'": /[^'?]*/y };

/** The fields in their order, each with its values and how to say what they are. */
const FIELDS = [
  { name: 'version', values: /^1\.\d+$/, wanted: 'a number such as 1.0' },
  { name: 'encoding', values: /^[A-Za-z][\w.-]*$/, wanted: 'a name such as UTF-8' },
  { name: 'standalone', values: /^(?:yes|no)$/, wanted: '"yes" or "no"' },
];

/** Reads the XML declaration at `start`. Without one, it gives what then holds, and `end` is `start`. */
export function readDeclaration(text: string, start: number, refuse: Refuse): XmlDeclaration & { end: number } {
  let index = start;
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = index;
    return pattern.test(text) ? text.slice(index, (index = pattern.lastIndex)) : '';
  };
  const fail = (reason: string): never =>
    refuse(
      { reason: `the XML declaration ${index < text.length ? reason : 'is cut short'}`, fix: FIX },
      Math.min(index, text.length - 1),
    );
  const expect = (characters: string, reason: string): string =>
    index < text.length && characters.includes(text[index]) ? text[index++] : fail(reason);

  const found: (string | undefined)[] = [];
  if (take(START) !== '') {
    index--;
    for (let gap = take(SPACES); text[index] !== '?'; gap = take(SPACES)) {
      if (gap === '') fail('lacks a space here');
      const name = take(WORD);
      const place = FIELDS.findIndex((field) => field.name === name);
      if (found.length === 0 && place !== 0) fail('must start with the version');
      if (place < found.length) fail('can hold only version, encoding and standalone, in this order');
      take(SPACES);
      expect('=', `lacks the value of ${name}`);
      take(SPACES);
      const quote = expect('"\'', `needs quotes around the value of ${name}`) as keyof typeof IN_QUOTES;
      found[place] = take(IN_QUOTES[quote]);
      if (text[index] !== quote) fail('lacks a closing quote');
      if (!FIELDS[place].values.test(found[place])) fail(`must give ${name} as ${FIELDS[place].wanted}`);
      index++;
    }
    index++;
    if (found.length === 0) fail('must start with the version');
    expect('>', 'must end with "?>"');
  }
  const [version = '1.0', encoding = null, standalone] = found;
  return {
    isWritten: index > start,
    version,
    encoding,
    standalone: standalone ? standalone === 'yes' : null,
    end: index,
  };
}
