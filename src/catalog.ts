// Without the parser and the default functions, for compiled messages, which bring their own.
export * from '@mf2kit/catalog';
