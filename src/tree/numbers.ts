// A zero takes no exponent, or the hex digits 0e12 and 0e99 would be equal.
const NUMBER = /([-+]?(?:0+(?=[eE]\d*[1-9])|(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?))/.source;
const COLOUR = /#[0-9a-fA-F]{3,8}\b/.source;
const DOTTED = /\d+(?:\.\d+){2,}/.source;
const IN_TEXT = new RegExp(`${COLOUR}|${DOTTED}|${NUMBER}`, 'g');
// In SVG path data, 1.5.5 is two numbers.
const IN_PATH = new RegExp(NUMBER, 'g');

/**
 * Splits a value so that its numbers stand at the odd indexes and the text around them at the even ones.
 * Colours, versions and IP addresses are text.
 */
export function splitAtNumbers(value: string): string[] {
  const parts: string[] = [];
  let done = 0;
  for (const { 1: number, index } of value.matchAll(/^\s*[Mm]\s*[-+.\d]/.test(value) ? IN_PATH : IN_TEXT)) {
    if (number === undefined) continue;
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

function numbersAreClose(left: string, right: string, tolerance: number): boolean {
  const [a, b] = [Number(left), Number(right)];
  const excess = Math.abs(a - b) - tolerance;
  if (Math.abs(excess) > (Math.abs(a) + Math.abs(b) + tolerance) * 1e-14) return excess < 0;
  // Too close for doubles to call: they put 1.1 - 1 above 0.1, and merge long integers.
  const decimals = [left, right, String(tolerance)].map(decimal);
  if (decimals.some(({ exponent }) => Math.abs(exponent) > 5000)) return false;
  const scale = Math.min(...decimals.map(({ exponent }) => exponent));
  const [x, y, allowed] = decimals.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - scale));
  return (x > y ? x - y : y - x) <= allowed;
}

/** Whether two values differ only in their numbers, and each by at most `tolerance`. */
export function withinTolerance(control: string, test: string, tolerance: number): boolean {
  const expected = splitAtNumbers(control);
  const actual = splitAtNumbers(test);
  return (
    expected.length === actual.length &&
    expected.every((part, i) => part === actual[i] || (i % 2 === 1 && numbersAreClose(part, actual[i], tolerance)))
  );
}
