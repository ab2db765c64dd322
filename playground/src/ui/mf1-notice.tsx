import type { Conversion } from '@mf2kit/migrate';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { MessageEditor } from '../editor/message-editor.js';
import { mayBeMF1, readAsMF1, type MF1Reading } from '../logic/mf1.js';

interface Props {
  source: string;
  /** The last paste that replaced the whole message. */
  pasted?: { source: string };
  editor: MessageEditor;
}

/** Converts a pasted MF1 message, and offers to convert any other text that reads as one. */
export function MF1Notice({ source, pasted, editor }: Props): VNode | null {
  const [reading, setReading] = useState<MF1Reading & { source: string }>();
  const [done, setDone] = useState<Conversion & { original: string }>();

  function convert(conversion: Conversion): void {
    setDone({ ...conversion, original: source });
    editor.replaceAll(conversion.text);
  }

  useEffect(() => {
    if (!mayBeMF1(source)) return;
    readAsMF1(source).then(
      (read) => editor.source === source && setReading({ ...read, source }),
      () =>
        setReading({ source, isValidMF2: false, failure: 'The converter could not be loaded.' }),
    );
  }, [source, pasted]);

  const current = reading?.source === source ? reading : undefined;
  // Each paste converts once, so that undoing it sticks. What is valid MF2 may be meant as that.
  const [handled, setHandled] = useState<object>();
  useEffect(() => {
    if (!current || pasted?.source !== source || pasted === handled) return;
    setHandled(pasted);
    if (current.conversion && !current.isValidMF2) convert(current.conversion);
  }, [current]);

  if (done?.text === source) {
    return (
      <div class="notice" role="status">
        <div>
          <strong>Converted from MessageFormat 1.</strong>
          {done.notes.slice(0, 10).map(({ message }) => (
            <p key={message}>{message}</p>
          ))}
        </div>
        <button class="button" onClick={() => editor.replaceAll(done.original)}>
          Undo
        </button>
      </div>
    );
  }
  if (!current || (current.failure && current.isValidMF2)) return null;
  const { conversion, failure, isValidMF2 } = current;
  if (conversion?.text === source) return null;
  return (
    <div class="notice" role="status" data-mends-all={(conversion && !isValidMF2) || undefined}>
      <div>
        <strong>This looks like MessageFormat 1.</strong>
        {isValidMF2 && (
          <p>
            In MF2, {'{name}'} is the word “name”; a variable is {'{$name}'}.
          </p>
        )}
        {failure && <p>It does not convert: {failure}</p>}
      </div>
      {conversion && (
        <button class="button primary" onClick={() => convert(conversion)}>
          Convert to MF2
        </button>
      )}
    </div>
  );
}
