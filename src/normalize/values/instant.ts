import { daysInMonth, isIsoDateTime } from '../../placeholders/calendar';
import { trimSpace } from '../../tree/whitespace';
import type { Kind } from './kind';

const ISO = /^(\d{4})-?(\d\d)-?(\d\d)[T ](\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?(Z|[+-]\d\d(?::?\d\d)?)?$/;
const RFC_822 =
  /^(?:([a-z]{3}),\s*)?(\d\d?)\s+([a-z]{3})\s+(\d\d|\d{4})\s+([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?\s+([a-z]+|[+-][01]\d[0-5]\d)$/i;

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const DAYS = 'sun mon tue wed thu fri sat'.split(' ');
/** Hours ahead of UTC. */
const ZONES = new Map(
  Object.entries({
    z: 0,
    ut: 0,
    utc: 0,
    gmt: 0,
    est: -5,
    edt: -4,
    cst: -6,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
  }),
);

function minutesAhead(zone: string): number {
  const [, sign, hours, minutes = 0] = /^([+-])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  if (!sign) return 60 * (ZONES.get(zone.toLowerCase()) ?? NaN);
  return Number(`${sign}1`) * (60 * Number(hours) + Number(minutes));
}

function midnight(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

/** Seconds stay apart from minutes, so that a leap second and a long fraction keep their value. */
function moment(
  date: Date,
  [hour, minute, second = '00', fraction = '']: readonly string[],
  zone: string | undefined,
): string | undefined {
  const minutes = date.getTime() / 60_000 + 60 * Number(hour) + Number(minute) - minutesAhead(zone ?? 'z');
  // A time without a zone is no one moment, so it is the same only as another such time.
  return Number.isNaN(minutes)
    ? undefined
    : `${zone ? '' : 'local '}${minutes}:${second}.${fraction.replace(/0+$/, '')}`;
}

function fromIso(value: string): string | undefined {
  const found = ISO.exec(value);
  if (!found || !isIsoDateTime(value)) return undefined;
  const [year, month, day] = found.slice(1).map(Number);
  return moment(midnight(year, month, day), found.slice(4, 8), found[8]);
}

function fromRfc822(value: string): string | undefined {
  const found = RFC_822.exec(value);
  if (!found) return undefined;
  const [, weekday, dayText, monthName, yearText] = found;
  const [day, month, written] = [Number(dayText), MONTHS.indexOf(monthName.toLowerCase()) + 1, Number(yearText)];
  const year = yearText.length === 4 ? written : written + (written < 50 ? 2000 : 1900);
  const date = midnight(year, month, day);
  const exists =
    day >= 1 && day <= daysInMonth(year, month) && (!weekday || weekday.toLowerCase() === DAYS[date.getUTCDay()]);
  return exists ? moment(date, found.slice(5, 8), found[8]) : undefined;
}

export const instant: Kind = { canonical: (value) => fromIso(trimSpace(value)) ?? fromRfc822(trimSpace(value)) };
