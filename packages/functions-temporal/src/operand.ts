import { MessageFunctionError, type ValueType } from '@mf2kit/runtime';
import type { DateFunctionName } from '@mf2kit/functions-intl';
import { readDate, type PartialKind, type TemporalDate } from './read-date.js';

const PARTIAL_KINDS_TAKEN: Record<DateFunctionName, readonly PartialKind[]> = {
  date: ['PlainDate', 'PlainYearMonth', 'PlainMonthDay'],
  time: ['PlainTime'],
  // As the specification has it for a date literal, the time is midnight.
  datetime: ['PlainDate'],
};

/** The operand type of the function `name`: values that have the fields that it shows. */
export const operandOf = (name: DateFunctionName): ValueType<TemporalDate> => ({
  name,
  expected: `a Date, a Temporal value or an RFC 9557 string with a ${name === 'time' ? name : 'date'} that exists`,
  read(value) {
    const date = readDate(value);
    if (!date?.kind || PARTIAL_KINDS_TAKEN[name].includes(date.kind)) return date;
    if (typeof value === 'string') return undefined;
    const isTime = date.kind === 'PlainTime';
    throw new MessageFunctionError(
      'bad-operand',
      `A Temporal.${date.kind} has no ${isTime ? 'date' : 'time of day'}`,
      { suggestion: `use :${isTime ? 'time' : 'date'}` },
    );
  },
});
