// `withMessages` puts the app's compiled catalogue in this module's place.
import type { MessageSource, PackedOptions, RequestedLocales } from '@mf2kit/packed';
import type { Components } from '@mf2kit/react';

interface Settings {
  timeZone: string;
  timeZoneCookie?: string;
  bidiIsolation?: 'default' | 'none';
  basePath: string;
}

function notSetUp(): never {
  throw new Error(
    'mf2kit has no messages. In next.config, make withMessages() from "mf2kit/next/config" the outermost wrapper. ' +
      'In tests, map "@mf2kit/next/catalog" to .mf2/server.mjs.',
  );
}

/** The source locale is the first. */
export const locales: readonly string[] = [];
export const settings: Settings = { timeZone: 'UTC', basePath: '' };
/** The exports of the app's `shared` module. */
export const shared: { components?: Components } & Pick<PackedOptions, 'onError'> = {};
export const translator: MessageSource['translator'] = notSetUp;
// A browser does not get these two.
export const load: MessageSource['load'] = notSetUp;
export const negotiate: (requested: RequestedLocales) => string = notSetUp;
