import type { VNode } from 'preact';
import type { MessageEditor } from '../editor/message-editor.js';
import { PACKAGES, packageUsedBy, type PackageName } from '../functions/packages.js';
import type { Report } from '../logic/evaluate.js';
import type { Problem } from '../logic/problems.js';
import { Icon } from './icon.js';
import { More } from './panel.js';

const MAX_PROBLEMS = 20;

interface Props {
  report: Report;
  editor: MessageEditor;
  functions: PackageName;
  onPackage(name: PackageName): void;
}

const count = (amount: number, noun: string): string[] =>
  amount > 0 ? [`${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`] : [];

export function Verdict({ problems }: { problems: readonly Problem[] }): VNode {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const counts = [...count(errors, 'error'), ...count(problems.length - errors, 'warning')];
  const level = problems[0]?.severity ?? 'check';
  return (
    <span class={`verdict ${level}`} aria-live="polite">
      <Icon name={level} />
      {counts.join(', ') || 'No problems'}
    </span>
  );
}

export function Problems({ report, editor, functions, onPackage }: Props): VNode | null {
  const { problems, source } = report;
  if (problems.length === 0) return null;

  function packageFor({ name, position }: Problem): PackageName | undefined {
    if (name !== 'unknown-function' || !position) return undefined;
    const found = packageUsedBy(source.slice(position.start, position.end));
    return found === functions ? undefined : found;
  }

  function item(problem: Problem, index: number): VNode {
    const { name, severity, title, message, advice, position, fixes, raised } = problem;
    const needed = packageFor(problem);
    return (
      <li key={index} class={severity}>
        <Icon name={severity} />
        <div class="heading">
          <strong>{title ?? name}</strong>
          <code class={`label ${severity}`}>{name}</code>
          {raised && raised !== name && (
            <small>
              raises <code>{raised}</code>
            </small>
          )}
          {position && (
            <button class="place" onClick={() => editor.select(position)}>
              Line {position.line}:{position.column}
            </button>
          )}
        </div>
        <p>{message}</p>
        {needed ? (
          <div class="remedy">
            <button
              class="button"
              onClick={() => {
                // This button is about to go, and the focus must not go with it.
                editor.focus();
                onPackage(needed);
              }}
            >
              Use the functions of {PACKAGES[needed].label}
            </button>
          </div>
        ) : (
          <div class="remedy">
            {advice && <p>{advice}</p>}
            {fixes.map((fix) => (
              <button key={fix.title} class="button" onClick={() => editor.edit(fix.edits)}>
                {fix.title}
              </button>
            ))}
          </div>
        )}
      </li>
    );
  }

  return (
    <div class="problems">
      <ul aria-label="Problems">{problems.slice(0, MAX_PROBLEMS).map(item)}</ul>
      <More total={problems.length} shown={MAX_PROBLEMS} />
    </div>
  );
}
