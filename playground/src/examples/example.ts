import { blankState, type State } from '../logic/state.js';

export interface Example extends Partial<Omit<State, 'values'>> {
  title: string;
  /** What to look at, in a sentence. */
  note: string;
  source: string;
  values?: Record<string, string | null>;
  /** The error that it shows. */
  tag?: string;
}

export const stateOf = ({ source, locale, timeZone, functions, values = {} }: Example): State => ({
  source,
  locale: locale ?? blankState.locale,
  timeZone: timeZone ?? blankState.timeZone,
  functions: functions ?? blankState.functions,
  values: new Map(Object.entries(values)),
});

export const lines = (...each: string[]): string => each.join('\n');
