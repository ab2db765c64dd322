export * from '@mf2kit/runtime/compiled';
// Compiled modules import these by name.
export {
  currency,
  date,
  datetime,
  integer,
  number,
  offset,
  percent,
  string,
  time,
  unit,
} from '@mf2kit/functions-intl';
