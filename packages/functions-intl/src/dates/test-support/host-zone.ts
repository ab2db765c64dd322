import { onTestFinished, vi } from 'vitest';

/** Moves the host to a zone until the test ends. */
export function setHostZone(zone) {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => void vi.unstubAllEnvs());
}
