import { ConformanceError, messageOf } from '../errors.js';

const isMissing = (error: unknown): boolean =>
  (error as { code?: string } | undefined)?.code === 'ERR_MODULE_NOT_FOUND';

/**
 * Loads an optional peer dependency.
 * @param inMf2kit The same exports in `mf2kit`, which bundles our packages out of others' reach.
 */
export async function importPeer<Module>(
  name: string,
  load: () => Promise<Module>,
  inMf2kit?: string,
): Promise<Module> {
  try {
    return await load().catch((error: unknown) => {
      if (inMf2kit && isMissing(error)) return import(/* @vite-ignore */ inMf2kit);
      throw error;
    });
  } catch (cause) {
    // The peer may be there, and lack a peer of its own.
    const missing = /^Cannot find package '([^']+)'/.exec(messageOf(cause))?.[1];
    const wanted = missing === 'mf2kit' ? `${name} or mf2kit` : missing;
    throw new ConformanceError(
      missing
        ? `This adapter needs ${wanted}; run "npm install --save-dev ${missing}".`
        : `Cannot load ${name}: ${messageOf(cause)}`,
      { cause },
    );
  }
}
