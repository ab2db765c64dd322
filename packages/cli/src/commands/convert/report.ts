import { formatDiagnostics, type Diagnostic } from '@mf2kit/check';
import { printable } from '@mf2kit/parser/internal';
import { counted } from '../../counted.js';
import { hasColor, type Io } from '../../io.js';
import type { Outcome } from './message.js';

/** That the dialects differ is a fact about the whole catalogue, so a few places show it. */
const MAX_REPEATS = 3;
/** Milliseconds between two lines of progress, on a terminal and in a log. */
const [QUICK, SLOW] = [250, 2000];

/** Prints diagnostics and progress to standard error, and keeps the counts for the summary. */
export class Report {
  readonly #io: Io;
  readonly #repeats = new Map<string, number>();
  readonly #statuses = { exact: 0, inexact: 0, broken: 0, 'bad-tags': 0, mf2: 0 };
  readonly #verified = { messages: 0, trials: 0, differing: 0, unannounced: 0 };
  readonly #severities = { error: 0, warning: 0 };
  #lastProgress = Date.now();
  #hasProgressLine = false;

  constructor(io: Io) {
    this.#io = io;
  }

  get hasErrors(): boolean {
    return this.#severities.error > 0;
  }

  get #total(): number {
    return Object.values(this.#statuses).reduce((sum, count) => sum + count);
  }

  #write(text: string): void {
    if (this.#hasProgressLine) this.#io.stderr.write('\r\x1b[K');
    this.#hasProgressLine = false;
    if (text) this.#io.stderr.write(text);
  }

  note(text: string): void {
    this.#write(`note: ${printable(text)}\n`);
  }

  /** @param id Of the message, if the diagnostic does not name it. */
  print(diagnostic: Diagnostic, file: { file: string; text: string }, id?: string): void {
    let { message } = diagnostic;
    this.#severities[diagnostic.severity]++;
    if (diagnostic.rule === 'dialect-difference') {
      const count = (this.#repeats.get(message) ?? 0) + 1;
      this.#repeats.set(message, count);
      if (count > MAX_REPEATS) return;
    }
    if (id !== undefined) message = `${JSON.stringify(id)}: ${message}`;
    const color = hasColor(this.#io, this.#io.stderr);
    this.#write(formatDiagnostics([{ ...diagnostic, message }], [file], { color }));
  }

  count({ status, verification }: Outcome): void {
    this.#statuses[status]++;
    if (!verification) return;
    this.#verified.messages++;
    this.#verified.trials += verification.count;
    if (verification.differences.length === 0) return;
    this.#verified.differing++;
    if (status === 'exact') this.#verified.unannounced++;
  }

  progress(file: number, files: number): void {
    const isLive = !!this.#io.stderr.isTTY && this.#io.env.TERM !== 'dumb';
    if (Date.now() - this.#lastProgress < (isLive ? QUICK : SLOW)) return;
    this.#lastProgress = Date.now();
    this.#write(
      `Converting file ${file} of ${files}: ${counted(this.#total, 'message')} so far${isLive ? '' : '\n'}`,
    );
    this.#hasProgressLine = isLive;
  }

  /** Ends what goes to standard error. */
  close(): void {
    this.#write('');
    for (const [message, count] of this.#repeats)
      if (count > MAX_REPEATS)
        this.note(`In ${counted(count - MAX_REPEATS, 'more message')}: ${message}`);
  }

  summary(files: number, where: string, wasVerified: boolean): string {
    const { exact, inexact } = this.#statuses;
    const { messages, trials, differing, unannounced } = this.#verified;
    const number = (count: number): string => count.toLocaleString('en');
    const differences = differing
      ? `${counted(differing, 'message')} with a difference, ${number(unannounced)} of them without a warning`
      : 'no difference';
    const lines = [
      `Wrote ${counted(this.#total, 'message')} in ${counted(files, 'file')} to ${printable(where)}: ${number(exact)} exact, ${number(inexact)} inexact, ${number(this.#total - exact - inexact)} carried over.`,
      wasVerified &&
        `Verified ${counted(messages, 'message')} in ${counted(trials, 'trial')}: ${differences}.`,
      `${counted(this.#severities.error, 'error')}, ${counted(this.#severities.warning, 'warning')}.`,
    ];
    return `${lines.filter(Boolean).join('\n')}\n`;
  }
}
