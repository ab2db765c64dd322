export * from '@mf2kit/next/proxy';
