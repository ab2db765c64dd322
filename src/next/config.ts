export * from '@mf2kit/next/config';
