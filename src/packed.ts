export * from '@mf2kit/packed';
