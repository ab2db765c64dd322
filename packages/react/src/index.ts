export const packageName = 'react';
