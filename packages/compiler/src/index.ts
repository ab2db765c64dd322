export const packageName = 'compiler';
