import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';

export interface DocumentPath {
  /** Absolute. */
  path: string;
  /** When false, the path is made up. It gives the format and the locale, and no other file is read. */
  isOnDisk: boolean;
}

/** A document that is not on this machine's disk counts as a file in the working folder. */
export function pathOf({ uri, languageId }: TextDocument): DocumentPath | undefined {
  if (!uri.startsWith('file:')) {
    return languageId === 'mf2' ? { path: resolve('untitled.mf2'), isOnDisk: false } : undefined;
  }
  try {
    return { path: fileURLToPath(uri), isOnDisk: true };
  } catch {
    // Only Windows has paths for file://server/share.
    const names = uri.split('/').slice(3).slice(-3).map(decodeName);
    return { path: join(process.cwd(), ...names), isOnDisk: false };
  }
}

function decodeName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
