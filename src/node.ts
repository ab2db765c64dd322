export * from '@mf2kit/catalog/node';
