export { proxy } from '@mf2kit/next/proxy';
