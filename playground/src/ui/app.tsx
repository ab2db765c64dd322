import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { MessageEditor, type EditorHost } from '../editor/message-editor.js';
import { PACKAGES } from '../functions/packages.js';
import { languageOf } from '../logic/locale.js';
import type { State } from '../logic/state.js';
import { CodePanel } from './code-panel.js';
import { Gallery } from './gallery.js';
import { Inspector } from './inspector.js';
import { MF1Notice } from './mf1-notice.js';
import { Panel } from './panel.js';
import { Problems, Verdict } from './problems.js';
import { Result } from './result.js';
import { Settings } from './settings.js';
import { TopBar } from './top-bar.js';
import { useFunctions } from './use-functions.js';
import { useReport } from './use-report.js';
import { useSession } from './use-session.js';
import { Values } from './values.js';
import { Variants } from './variants.js';

/** An example's caption outlasts edits, but not a new message in its place. */
const resembles = (text: string, original: string): boolean =>
  text.startsWith(original.slice(0, 24)) || text.endsWith(original.slice(-24));

export function App(): VNode {
  const { opening, state, update, openExample } = useSession();
  const language = languageOf(state.locale);
  const { functions, usage, hasFailed } = useFunctions(state.functions, language.locale);
  const { report, lastRun, lastCode, isStale } = useReport(opening, state, functions, usage);
  const [pasted, setPasted] = useState<{ source: string }>();
  const gallery = useRef<HTMLDialogElement>(null);
  const frame = useRef<HTMLDivElement>(null);

  // The editor outlives each render, and calls whatever the last one left here.
  const [host] = useState({} as EditorHost);
  host.optionsNow = () =>
    functions && { functions, locale: language.locale, timeZone: state.timeZone };
  host.onChange = (source) => update({ source });
  host.onPasteAll = (source) => setPasted({ source });
  const [editor] = useState(() => new MessageEditor(host));
  useLayoutEffect(() => void frame.current!.append(editor.element), [editor]);
  useLayoutEffect(() => editor.open(opening.source), [opening]);
  useLayoutEffect(() => report && editor.show(report), [report]);

  const setValues = (texts: State['values']): void =>
    update({ values: new Map([...state.values, ...texts]) });
  const { example, note } = opening;
  const failure =
    hasFailed &&
    `The ${PACKAGES[state.functions].label} functions could not be loaded. Check the connection, and reload.`;
  const alert = failure || (state.source === opening.source && note);

  return (
    <>
      <TopBar state={state} onGallery={() => gallery.current!.showModal()} />
      {alert && (
        <p class="notice alert" role="alert">
          {alert}
        </p>
      )}
      <main aria-busy={!functions && !hasFailed}>
        <div class="column">
          <Panel title="Message" aside={report && <Verdict problems={report.problems} />}>
            {example && resembles(state.source, example.source) && (
              <p class="caption">
                <strong>{example.title}.</strong> {example.note}
              </p>
            )}
            <div class="editor" ref={frame} />
            <MF1Notice source={state.source} pasted={pasted} editor={editor} />
            {report && (
              <Problems
                report={report}
                editor={editor}
                functions={state.functions}
                onPackage={(name) => update({ functions: name })}
              />
            )}
          </Panel>
          <Values fields={lastRun?.fields} typed={state.values} onChange={setValues} />
          <Settings state={state} language={language} onChange={update} />
        </div>
        <div class="column">
          <Result
            report={report}
            run={lastRun}
            isStale={isStale}
            status={hasFailed ? 'No result.' : 'Loading the functions…'}
          />
          {lastRun?.table && (
            <Variants
              table={lastRun.table}
              language={lastRun.language}
              isStale={isStale}
              onPick={setValues}
            />
          )}
          {lastCode && <CodePanel code={lastCode} isStale={isStale} />}
          {lastRun && <Inspector run={lastRun} isStale={isStale} />}
        </div>
      </main>
      <footer>
        <span>
          <kbd>Ctrl</kbd> <kbd>Space</kbd> completes
        </span>
        <span>
          <kbd>F8</kbd> goes to the next problem
        </span>
        <span>
          <kbd>Tab</kbd> leaves the editor
        </span>
        <span>Your message stays in this browser and in its link.</span>
      </footer>
      <Gallery dialog={gallery} onPick={openExample} />
    </>
  );
}
