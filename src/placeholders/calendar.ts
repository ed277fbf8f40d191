function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  return [31, isLeapYear(year) ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
}

const ZONE = '(?:Z|[+-](?:0\\d|1[0-8])(?::?[0-5]\\d)?)';

function isoFormat(dash: string, colon: string): RegExp {
  const ordinary = `(?:[01]\\d|2[0-3])${colon}[0-5]\\d(?:${colon}[0-5]\\d(?:[.,]\\d+)?)?`;
  const time = `(?:${ordinary}|24${colon}00(?:${colon}00)?|23${colon}59${colon}60)`;
  // Eight digits alone are more often a number than a date, so the compact form needs its time.
  const rest = dash ? `(?:[T ]${time}${ZONE}?|Z|[+-](?:0\\d|1[0-8]):[0-5]\\d)?` : `T${time}${ZONE}?`;
  return new RegExp(`^(\\d{4})${dash}(\\d\\d)${dash}(\\d\\d)${rest}$`);
}

const EXTENDED = isoFormat('-', ':');
const COMPACT = isoFormat('', '');

/** Whether `value` is an ISO 8601 date or date-time that exists. */
export function isIsoDateTime(value: string): boolean {
  const found = EXTENDED.exec(value) ?? COMPACT.exec(value);
  if (!found) return false;
  const [year, month, day] = found.slice(1).map(Number);
  return day >= 1 && day <= daysInMonth(year, month);
}
