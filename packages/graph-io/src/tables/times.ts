// Times as tables write them: numbers, dates with or without a time of day, or a time of day alone.

export type TimeKind = 'number' | 'date' | 'time of day';

/** Whether 03/04/2020 is in April or in March. */
export type DateOrder = 'day first' | 'month first';

const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ]+(.+))?$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?:,?[T ]+(.+))?$/;
const NAMED_MONTH = /^(\d\d?)[- ]([a-z]{3})[a-z]*[- ](\d{4}|\d\d)(?:,? +(.+))?$/i;
const CLOCK =
  /^(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$/i;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

export function kindOfTime(text: string): TimeKind {
  if ([YEAR_FIRST, YEAR_LAST, NAMED_MONTH].some((form) => form.test(text))) return 'date';
  return CLOCK.test(text) ? 'time of day' : 'number';
}

/** The order that this date shows by itself, if it shows one. Points go with the day first. */
export function orderShownBy(text: string): DateOrder | undefined {
  const [, first, mark, second] = YEAR_LAST.exec(text) ?? [];
  if (Number(second) > 12) return 'month first';
  return Number(first) > 12 || mark === '.' ? 'day first' : undefined;
}

export function hasTwoReadings(text: string): boolean {
  const [, first, , second] = YEAR_LAST.exec(text) ?? [];
  return first !== undefined && Number(first) !== Number(second) && !orderShownBy(text);
}

/** Seconds since 1970, or NaN. A date without a zone counts as UTC, so that no machine's zone matters. */
export function dateInSeconds(text: string, order: DateOrder | undefined): number {
  const [year, month, day, clock] = partsOfDate(text, order);
  const date = new Date(
    Date.UTC(year < 100 ? year + (year < 70 ? 2000 : 1900) : year, month - 1, day),
  );
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return NaN;
  return date.getTime() / 1000 + (clock === undefined ? 0 : clockInSeconds(clock));
}

/** Seconds since midnight, or NaN. */
export function clockInSeconds(text: string): number {
  const [, hours, minutes, seconds = '0', half, sign, zoneHours = 0, zoneMinutes = 0] =
    CLOCK.exec(text) ?? [];
  if (Number(hours) > 24 || Number(minutes) > 59) return NaN;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  const zone = (sign === '-' ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return 60 * (60 * hour + Number(minutes) - zone) + Number(seconds.replace(',', '.'));
}

/** As `dateInSeconds`, `clockInSeconds` or `Number` would read it back. */
export function timeText(time: number, kind: TimeKind): string {
  if (kind === 'number') return String(time);
  const iso = new Date(Math.round(1000 * time)).toISOString().replace(/(?:\.000)?Z$/, '');
  return kind === 'date' ? iso.replace('T00:00:00', '') : iso.split('T')[1];
}

function partsOfDate(
  text: string,
  order: DateOrder | undefined,
): [year: number, month: number, day: number, clock?: string] {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return [Number(iso[1]), Number(iso[2]), Number(iso[3]), iso[4]];
  const named = NAMED_MONTH.exec(text);
  if (named) {
    return [
      Number(named[3]),
      MONTHS.indexOf(named[2].toLowerCase()) + 1,
      Number(named[1]),
      named[4],
    ];
  }
  const [, first, , second, year, clock] = YEAR_LAST.exec(text) ?? [];
  const [day, month] = order === 'month first' ? [second, first] : [first, second];
  return [Number(year), Number(month), Number(day), clock];
}
