import { hash } from 'node:crypto';

/** The start of a text's SHA-256, in base64url. */
export const digest = (text: string, length: number): string =>
  hash('sha256', text, 'base64url').slice(0, length);
