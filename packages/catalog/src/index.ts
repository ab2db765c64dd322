export const packageName = 'catalog';
