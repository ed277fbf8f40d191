import { isNumber } from '../../placeholders/value-test';
import { trimSpace } from '../../tree/whitespace';
import type { Kind } from './kind';

/** A decimal as its significant digits and a power of ten. No digit is lost. */
export function canonicalNumber(text: string): string {
  const [, sign, whole, fraction = '', power = '0'] = /^([-+]?)(\d*)(?:\.(\d*))?(?:e(.*))?$/i.exec(text)!;
  const digits = (whole + fraction).replace(/^0+/, '');
  let length = digits.length;
  while (digits[length - 1] === '0') length--;
  if (length === 0) return '0';
  const exponent = BigInt(power) + BigInt(digits.length - length - fraction.length);
  return `${sign === '-' ? sign : ''}${digits.slice(0, length)}e${exponent}`;
}

export function numberKind(tolerance: number | null): Kind {
  return {
    canonical: (value) => (isNumber(trimSpace(value)) ? canonicalNumber(trimSpace(value)) : undefined),
    tolerance: tolerance ?? undefined,
  };
}
