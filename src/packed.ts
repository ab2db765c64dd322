export * from '@mf2kit/packed';
export * from '@mf2kit/packed/markup';
