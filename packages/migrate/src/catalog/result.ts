/** An error or a warning. Its range is in the file's text before the conversion. */
export interface ConversionDiagnostic {
  /** Such as `inexact` or `differs`. */
  rule: string;
  severity: 'error' | 'warning';
  message: string;
  suggestion?: string;
  file: string;
  id?: string;
  start: number;
  end: number;
  line: number;
  column: number;
}

export interface CatalogConversion {
  /** Each file that was read: its name, and its text before and after. */
  files: { file: string; before: string; after: string }[];
  /** The files that cannot be read. If there is one, nothing is converted or written. */
  unreadable: string[];
  diagnostics: ConversionDiagnostic[];
  /** Notes on the whole catalogue, such as a change that the app must make. */
  notes: string[];
  /** Numbers of messages. One that is carried over is broken, and one that is `alreadyMF2` is left alone. */
  counts: { exact: number; inexact: number; carriedOver: number; alreadyMF2: number };
  /** Given with `verify`. `unreported` counts the differing messages that the conversion did not warn of. */
  verified?: { messages: number; trials: number; differing: number; unreported: number };
}
