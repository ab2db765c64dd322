export * from '@mf2kit/migrate/node';
