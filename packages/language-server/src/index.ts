export const packageName = 'language-server';
