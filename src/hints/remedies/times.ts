// Finds times in a value and tells their format, so that no hint accepts a date in another one.

const CLOCK = String.raw`(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-6]\d)?|(?<=\dT)\d{6}`;
const ZONE = String.raw`Z|UTC?|GMT|[ECMP][SD]T|CES?T|[+-]\d\d:?\d\d`;
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*';
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*';
/** Such as `09:30`, `9:30:01.250 PM` or the end of `20260314T093001Z`. */
const TIME_OF_DAY = new RegExp(String.raw`(?<![\d:])(${CLOCK})([.,]\d+)?(\s?[AP]M)?(\s?(?:${ZONE})\b)?`, 'g');
/** Such as `2026-03-14`, `14.03.2026`, `Sat, 14 Mar 2026` or `March 14, 2026`. */
const DAY = new RegExp(
  String.raw`\b(?:\d{1,4}[-./]\d\d?[-./]\d{1,4}|\d{8}(?=T)|(?:${WEEKDAY},? )?(?:\d\d? ${MONTH}|${MONTH} +\d\d?,?)(?: \d{4})?)`,
  'g',
);
/** Such as `12ms`, `1.5 seconds`, `1m 3s` or `PT0.2S`. Days and weeks are left out, since no run takes that long. */
const DURATION =
  /(?<![\w.,])(?:(?:\d+[hm] ?){0,2}\d+(?:[.,]\d+)?\s?(?:[mµun]?s|(?:milli)?sec(?:ond)?s?|min(?:ute)?s?)|PT(?:[\d.]+[HMS])+)\b/g;

/** The times of day in a value, without their zones. */
export function timesOfDayIn(value: string): string {
  return [...value.matchAll(TIME_OF_DAY)].map(([, clock, fraction = '']) => clock + fraction).join();
}

/**
 * A value with each day and time of day replaced by its format. `2026-03-14T09:00:01.5Z` and
 * `2027-01-02T17:20:00+01:00` give the same text, and `2026-03-14 09:00:01Z` gives another.
 */
export function withTimeFormats(value: string): string {
  const dayFormat = (day: string): string =>
    day.replace(/\d+|[a-z]+/gi, (field) => (/^\d/.test(field) ? (field.length > 2 ? 'y' : 'd') : 'M'));
  const timeFormat = (_: string, clock: string, __: unknown, half?: string, zone?: string): string =>
    clock.replace(/\d+/g, 'h') + (half ? 'a' : '') + (zone ? 'z' : '');
  return value.replace(TIME_OF_DAY, timeFormat).replace(DAY, dayFormat);
}

/** A value with each duration replaced by its format. */
export function withDurationFormats(value: string): string {
  return value.replace(DURATION, (duration) => (duration.startsWith('PT') ? 'PT' : 'duration'));
}
