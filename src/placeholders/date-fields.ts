import { daysInMonth } from './calendar';

/** What a date pattern read, by the name of each field. */
type Fields = Readonly<Partial<Record<string, number>>>;

const DAY = 86_400_000;
/** How weeks are counted: their first day, and how many days the first week needs. ISO 8601 and the US differ. */
const WEEK_RULES = [
  { firstDay: 1, leastDays: 4 },
  { firstDay: 0, leastDays: 1 },
] as const;
const DERIVED = [
  'dayOfYear',
  'weekday',
  'quarter',
  'weekdayInMonth',
  'weekYear',
  'week',
  'weekOfMonth',
  'weekdayNumber',
];

/** Every field of one day. The calendar repeats every 400 years, and Date.UTC misreads the years below 100. */
function fieldsOf(
  year: number,
  month: number,
  day: number,
  { firstDay, leastDays }: (typeof WEEK_RULES)[number],
): Fields {
  const shift = year - (2000 + (year % 400));
  const time = Date.UTC(year - shift, month - 1, day);
  const dayOfYear = (moment: number): number => (moment - Date.UTC(new Date(moment).getUTCFullYear(), 0, 0)) / DAY;
  const weekday = new Date(time).getUTCDay();
  const intoWeek = (weekday - firstDay + 7) % 7;
  // A week belongs to the year and the month that hold this day of it.
  const toDecider = 7 - leastDays - intoWeek;
  const decider = time + toDecider * DAY;
  return {
    dayOfYear: dayOfYear(time),
    weekday,
    quarter: Math.ceil(month / 3),
    weekdayInMonth: Math.ceil(day / 7),
    weekYear: new Date(decider).getUTCFullYear() + shift,
    week: Math.ceil(dayOfYear(decider) / 7),
    weekOfMonth: Math.ceil((day + toDecider) / 7),
    weekdayNumber: intoWeek + 1,
  };
}

function upTo(last: number, given: number | undefined): number[] {
  return given === undefined ? Array.from({ length: last }, (_, i) => i + 1) : given <= last ? [given] : [];
}

/** Whether some day has all these fields. */
export function dateExists(fields: Fields): boolean {
  const { weekYear, week, month, day } = fields;
  // Y is often written for y. Without a week it can mean nothing else.
  const year = fields.year ?? (week === undefined ? weekYear : undefined);
  const asked = DERIVED.filter((name) => fields[name] !== undefined && (name !== 'weekYear' || year === fields.year));
  const years =
    year !== undefined
      ? [year]
      : upTo(weekYear === undefined ? 28 : 3, undefined).map((i) => (weekYear ?? 2001) + i - 2);
  const fits = (...date: [number, number, number]): boolean =>
    asked.length === 0 ||
    WEEK_RULES.some((rule) => {
      const actual = fieldsOf(...date, rule);
      return asked.every((name) => actual[name] === fields[name]);
    });
  return years.some((y) => upTo(12, month).some((m) => upTo(daysInMonth(y, m), day).some((d) => fits(y, m, d))));
}

/** Whether some hour and minute has all these fields. */
export function timeExists(fields: Fields): boolean {
  const { milliOfDay, nanoOfDay } = fields;
  const seconds = [milliOfDay === undefined ? [] : [milliOfDay / 1e3], nanoOfDay === undefined ? [] : [nanoOfDay / 1e9]]
    .flat()
    .map(Math.floor);
  const agrees = (name: string, value: number): boolean => (fields[name] ?? value) === value;
  const fits = (hour: number): boolean =>
    agrees('hour', hour) &&
    agrees('clockHour', hour || 24) &&
    agrees('halfDayHour', hour % 12) &&
    agrees('halfDayClockHour', hour % 12 || 12) &&
    agrees('halfDay', Math.floor(hour / 12)) &&
    seconds.every(
      (total) =>
        Math.floor(total / 3600) === hour &&
        agrees('minute', Math.floor(total / 60) % 60) &&
        agrees('second', total % 60),
    );
  return upTo(24, undefined).some((hour) => fits(hour - 1));
}
