type Fields = Intl.DateTimeFormatOptions;
export type DateFunctionName = 'date' | 'time' | 'datetime';

/** The options of all three functions, after checking. */
export interface DateOptions {
  fields?: string;
  dateFields?: string;
  length?: string;
  dateLength?: string;
  precision?: string;
  timePrecision?: string;
  timeZoneStyle?: 'long' | 'short';
  timeZone?: string;
  hour12?: boolean;
  calendar?: string;
}

/** The `Intl.DateTimeFormat` options that a function's own stand for. */
export function toFields(name: DateFunctionName, options: DateOptions): Fields {
  const result: Fields = { calendar: options.calendar };
  if (name !== 'time') {
    const shown = options.fields ?? options.dateFields ?? 'year-month-day';
    const length = options.length ?? options.dateLength;
    const width = length === 'long' ? length : 'short';
    if (shown.startsWith('year')) result.year = 'numeric';
    if (shown.includes('month')) result.month = length === 'short' ? 'numeric' : width;
    if (shown !== 'weekday') result.day = 'numeric';
    if (shown.endsWith('weekday')) result.weekday = width;
  }
  if (name !== 'date') {
    const precision = options.precision ?? options.timePrecision;
    result.hour = 'numeric';
    if (precision !== 'hour') result.minute = 'numeric';
    if (precision === 'second') result.second = 'numeric';
    result.timeZoneName = options.timeZoneStyle;
    // Intl's own hour12 gives "24:00" or "0:00 pm" in some engines.
    if (options.hour12 !== undefined) result.hourCycle = options.hour12 ? 'h12' : 'h23';
  }
  return result;
}
