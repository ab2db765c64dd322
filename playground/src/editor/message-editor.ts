import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import {
  nextDiagnostic,
  previousDiagnostic,
  setDiagnostics,
  type Diagnostic,
} from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import type { Edit, EditorOptions, Span } from '@mf2kit/check/editor';
import type { Report } from '../logic/evaluate.js';
import { assistance } from './assistance.js';
import { bidiIsolates } from './bidi.js';
import { chosenVariant, setChosenVariant } from './chosen-variant.js';
import { highlighting } from './highlight.js';

export interface EditorHost {
  optionsNow(): EditorOptions | undefined;
  onChange(source: string): void;
  /** A paste has become the whole message. */
  onPasteAll(source: string): void;
}

const MAX_MARKS = 200;

/** CodeMirror, set up for one message. Tab is left to the browser, so it always moves the focus. */
export class MessageEditor {
  readonly #view = new EditorView();
  readonly #host: EditorHost;

  constructor(host: EditorHost) {
    this.#host = host;
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  get source(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, with no undo history. */
  open(source: string): void {
    const extensions = [
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      placeholder('Write a message, or paste one in MessageFormat 1 or 2'),
      keymap.of([
        ...defaultKeymap,
        ...historyKeymap,
        { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
      ]),
      highlighting,
      bidiIsolates,
      chosenVariant,
      assistance(() => this.#host.optionsNow()),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Message' }),
      EditorView.updateListener.of(({ docChanged, transactions, changes }) => {
        if (!docChanged) return;
        const now = this.source;
        this.#host.onChange(now);
        if (!transactions.some((each) => each.isUserEvent('input.paste'))) return;
        changes.iterChanges((_fromA, _toA, _fromB, _toB, inserted) => {
          if (`${inserted}`.trim() === now.trim()) this.#host.onPasteAll(now);
        });
      }),
    ];
    this.#view.setState(EditorState.create({ doc: source, extensions }));
  }

  /** Makes edits as one step of the undo history. */
  edit(edits: readonly Edit[]): void {
    this.#view.dispatch({
      changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
      annotations: isolateHistory.of('full'),
    });
    this.focus();
  }

  focus(): void {
    this.#view.focus();
  }

  replaceAll(text: string): void {
    this.edit([{ start: 0, end: this.#view.state.doc.length, text }]);
  }

  select({ start, end }: Span): void {
    this.#view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
    this.focus();
  }

  /** Marks a report's problems and chosen variant, unless the text has moved on. */
  show({ source, problems, run }: Report): void {
    if (source !== this.source) return;
    const marks = problems.slice(0, MAX_MARKS).flatMap((problem): Diagnostic[] => {
      const { position, severity, message, advice, fixes } = problem;
      if (!position) return [];
      const actions = fixes.map(({ title, edits }) => ({
        name: title,
        apply: () => this.edit(edits),
      }));
      const text = advice ? `${message} ${advice}` : message;
      return [{ from: position.start, to: position.end, severity, message: text, actions }];
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, marks), {
      effects: setChosenVariant.of(run?.table?.rows[run.table.chosen]),
    });
  }
}
