import { importPeer } from './import-peer.js';

export const { temporalFunctions } = await importPeer(
  '@mf2kit/functions-temporal',
  () => import('@mf2kit/functions-temporal'),
  'mf2kit/temporal',
);
