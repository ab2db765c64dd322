import type { Diagnostic } from '@mf2kit/check';
import type { CatalogFile } from '@mf2kit/project/formats';
import type { Place } from './message/incoming.js';

export type ReportedFile = Pick<CatalogFile, 'file' | 'text' | 'locate'>;

export interface Reported {
  diagnostics: Diagnostic[];
  /** The files that the diagnostics point into, for `formatDiagnostics`. */
  texts: { file: string; text: string }[];
}

type Subject = Pick<Diagnostic, 'rule' | 'severity' | 'message' | 'suggestion' | 'id' | 'locale'>;

export class Report {
  readonly #diagnostics: Diagnostic[] = [];
  readonly #texts = new Map<string, string>();

  add(
    { file, text, locate }: ReportedFile,
    { start, end }: Place,
    { suggestion, ...subject }: Subject,
  ): void {
    this.#texts.set(file, text);
    const message = subject.message.replace(/[^.?!]$/, '$&.');
    this.#diagnostics.push({
      ...subject,
      message,
      ...(suggestion && { suggestion }),
      file,
      ...locate(start, end),
    });
  }

  get result(): Reported {
    const texts = Array.from(this.#texts, ([file, text]) => ({ file, text }));
    return { diagnostics: this.#diagnostics, texts };
  }
}
