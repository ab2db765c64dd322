/** A value for a variable, as suites write it. */
export interface Param {
  name: string;
  type?: 'datetime';
  value: unknown;
}

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** Reads a time without a zone as UTC, where `new Date` would read it in the host's zone. */
export function readDatetime(value: unknown): Date | undefined {
  const [, day, time = '00:00', zone = 'Z'] =
    (typeof value === 'string' && ISO_DATE.exec(value)) || [];
  const date = new Date(`${day}T${time}${zone}`);
  // `new Date` moves 30 February on to March.
  return day && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day)
    ? date
    : undefined;
}

/** Fresh copies, so that no implementation can change what the next one is given. */
export const toValues = (params: readonly Param[]): Record<string, unknown> =>
  Object.fromEntries(
    params.map(({ name, type, value }) => [
      name,
      type === 'datetime' ? readDatetime(value) : structuredClone(value),
    ]),
  );
