import { ConformanceError } from '../errors.js';
import type { KnownFailures, Run } from '../run.js';
import { isRecord, isStringList, own } from '../values.js';
import { readJson } from './files.js';

export function readKnownFailures(file: string): KnownFailures {
  const json = readJson(file);
  const isReasons = (value: unknown): boolean =>
    isRecord(value) && isStringList(Object.values(value));
  if (isRecord(json) && Object.values(json).every(isReasons)) return json as KnownFailures;
  throw new ConformanceError(
    `${file}: known failures must be written as { "adapter": { "id of a case": "reason" } }.`,
  );
}

/** Adds what fails and drops what passes. Reasons stay as written, as do cases that did not run. */
export function updateKnownFailures(known: KnownFailures, runs: readonly Run[]): KnownFailures {
  const updated = new Map(Object.entries(known));
  for (const { adapter, suites } of runs) {
    const listed = new Map(Object.entries(own(known, adapter) ?? {}));
    for (const { case: each, status, reasons } of suites.flatMap(({ results }) => results)) {
      if (status === 'passed') listed.delete(each.id);
      if (status === 'failed') listed.set(each.id, reasons.join('; '));
    }
    if (listed.size) updated.set(adapter, Object.fromEntries(listed));
    else updated.delete(adapter);
  }
  return Object.fromEntries(updated);
}
