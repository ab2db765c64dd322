export * from '@mf2kit/catalog/markup';
