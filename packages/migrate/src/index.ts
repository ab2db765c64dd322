export const packageName = 'migrate';
