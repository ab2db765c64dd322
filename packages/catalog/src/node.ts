export { localeLoaders, readLocales, type ReadOptions } from '@mf2kit/project';
