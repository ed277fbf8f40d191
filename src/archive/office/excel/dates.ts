// A date in a cell is a count of days. Only the number format of the cell says that it is a date.

const DAY = 86_400_000;
/** The count for 1 January 1970, and for the first day of the year 10000. */
const [UNIX_START, END] = [25_569, 2_958_466];
const DAYS_TO_1904 = 1462;

/** The formats for dates and times that a file uses by number alone. Excel shows some of them by the user's region. */
export const DATE_FORMATS: Readonly<Record<string, string | undefined>> = {
  14: 'mm-dd-yy',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'm/d/yy h:mm',
  45: 'mm:ss',
  47: 'mmss.0',
};

/** Such as `2024-01-01`, `2024-01-01 08:30:00` or `08:30:00`; `undefined` unless the format shows the value as one. */
export function dateOf(value: string, format: string, startsIn1904: boolean): string | undefined {
  // `[h]` counts hours that have passed. Other brackets hold a colour or a region, and quotes hold plain text.
  if (/\[(h+|m+|s+)\]/i.test(format) || !/^\d+(\.\d+)?(e-?\d+)?$/i.test(value)) return undefined;
  const fields = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '');
  if (!/[ymdhs]/i.test(fields)) return undefined;
  const count = Number(value);
  // Excel counts a 29 February 1900, which never was.
  const days = count + (startsIn1904 ? DAYS_TO_1904 : Number(count < 60));
  if (days >= END - 1 / 86_400) return undefined;
  const [date, time] = new Date(Math.round(((days - UNIX_START) * DAY) / 1000) * 1000).toISOString().split(/[T.]/);
  const showsTime = /[hs]/i.test(fields);
  if (count < 1 && showsTime) return time;
  return showsTime || time !== '00:00:00' ? `${date} ${time}` : date;
}
