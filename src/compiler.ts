export * from '@mf2kit/compiler';
