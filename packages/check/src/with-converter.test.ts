import { expect, test, vi } from 'vitest';

vi.mock('@mf2kit/migrate', () => {
  throw new Error('The converter was imported');
});

test('the public entries do not import the converter', async () => {
  await expect(import('./index.js')).resolves.toHaveProperty('checkMessage');
  await expect(import('./editor.js')).resolves.toHaveProperty('fixesOf');
  await expect(import('./with-converter.js')).rejects.toThrow();
});
