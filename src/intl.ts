export * from '@mf2kit/functions-intl';
// The name `unit` is the default function's, so the one that converts has another here.
export {
  functions,
  intlExtras,
  list,
  name,
  range,
  unit as convertingUnit,
} from '@mf2kit/functions-intl/extras';
