export const packageName = 'check';
