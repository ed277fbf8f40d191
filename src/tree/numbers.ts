// A zero takes no exponent, or the hex digits 0e12 and 0e99 would be equal.
const NUMBER = /[-+]?(?:0+(?=[eE]\d*[1-9])|(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?)/.source;
const WORD = '[\\p{L}\\p{N}_]';
const MONTH =
  '(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)\\b\\.?';

/** Stretches in which digits are not amounts, so that no tolerance applies to them. */
const NO_QUANTITIES = [
  '(?:[a-z]+://|urn:|[?&]\\w+=)[^\\s"\')]+',
  `\\d\\d?(?:st|nd|rd|th|\\.)? +(?:of +)?${MONTH}(?:,? +\\d{2,4}\\b(?!:))?`,
  `${MONTH} +\\d{1,4}(?:st|nd|rd|th)?\\b(?:,? +\\d{4}\\b)?`,
  `(?:\\d+-\\d+-\\d+[T+-])?\\d+(?::\\d+)+(?:[.,]\\d+)?(?: ?[-+]\\d\\d:?\\d\\d)?`,
  '\\d\\d? ?[ap]\\.?m\\b',
  `[\\p{L}_#]${WORD}*(?:[-./]${WORD}+)*`,
];
// Matches a number and the characters right after it. Those show whether it starts a code, a version or a date.
const IN_TEXT = new RegExp(
  `${NO_QUANTITIES.join('|')}|(${NUMBER})(${WORD}*(?:(?:[-.]|(?<=\\d)/(?!\\d*\\.\\d))${WORD}+)*)`,
  'giu',
);
const UNIT = /^(?![a-f]{3,}$)\p{L}*$|^[kcm]?m[23²³]$/u;

// In SVG path data letters are commands, and 1.5.5 is two numbers.
const PATH_DATA = /^\s*m\s*[-+]?\.?\d(?=.*[\s,a-df-z])[\s\d.,+\-acehlmnfqstvxz]*$/is;
const IN_PATH = new RegExp(`(${NUMBER})()`, 'g');

function isPathData(value: string): boolean {
  return PATH_DATA.test(value) && /\d[\s,.+-]+\d/.test(value);
}

/**
 * Splits a value so that its quantities stand at the odd indexes and the text around them at the even ones. Digits in
 * a name, an address, a colour, a version, a date, a time or a code are text, and so are those after a leading zero.
 */
export function splitAtNumbers(value: string): string[] {
  const parts: string[] = [];
  const pattern = isPathData(value) ? IN_PATH : IN_TEXT;
  let done = 0;
  pattern.lastIndex = 0;
  for (let found = pattern.exec(value); found; found = pattern.exec(value)) {
    const { 1: number, 2: rest, index } = found;
    if (number === undefined || /^[-+]?0\d/.test(number)) continue;
    // Minified coordinates use a minus sign to separate two numbers, as in 1.5-2.
    const precedesNumber = number.includes('.') && /^-\d/.test(rest);
    if (precedesNumber) pattern.lastIndex = index + number.length;
    else if (!UNIT.test(rest)) continue;
    parts.push(value.slice(done, index), number);
    done = index + number.length;
  }
  parts.push(value.slice(done));
  return parts;
}

/** A decimal as digits times a power of ten. */
function decimal(number: string): { digits: bigint; exponent: number } {
  const [mantissa, exponent = '0'] = number.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** Whether two decimal numbers differ by at most `tolerance`, with no loss on long ones. */
export function numbersAreClose(left: string, right: string, tolerance: number): boolean {
  const [a, b] = [Number(left), Number(right)];
  const excess = Math.abs(a - b) - tolerance;
  if (Math.abs(excess) > (Math.abs(a) + Math.abs(b) + tolerance) * 1e-14) return excess < 0;
  // Near the limit, doubles are not exact enough: they put 1.1 - 1 above 0.1, and take long integers for equal.
  const decimals = [left, right, String(tolerance)].map(decimal);
  if (decimals.some(({ exponent }) => Math.abs(exponent) > 5000)) return false;
  const scale = Math.min(...decimals.map(({ exponent }) => exponent));
  const [x, y, allowed] = decimals.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - scale));
  return (x > y ? x - y : y - x) <= allowed;
}

/** Whether a value holds a number that is written in groups, as 1,234.50 or 1 000. No tolerance applies to a group. */
function isGrouped(value: string): boolean {
  return /^[^\d(]*\d+(?:(?:,\d{3})+(?:\.\d+)?|[,\s']0\d+)\D*$/.test(value) && !isPathData(value);
}

/** Whether two values differ only in their quantities, and each by at most `tolerance`. */
export function withinTolerance(control: string, test: string, tolerance: number): boolean {
  if (isGrouped(control) && isGrouped(test)) return control === test;
  const expected = splitAtNumbers(control);
  const actual = splitAtNumbers(test);
  return (
    expected.length === actual.length &&
    expected.every((part, i) => part === actual[i] || (i % 2 === 1 && numbersAreClose(part, actual[i], tolerance)))
  );
}
