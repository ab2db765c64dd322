import { useEffect, useState } from 'preact/hooks';
import { everydayExamples } from '../examples/everyday.js';
import { stateOf, type Example } from '../examples/example.js';
import { readLink, writeLink } from '../logic/link.js';
import type { State } from '../logic/state.js';

/** What was opened, from a link or the gallery. It stays the same object while the user edits. */
export interface Opening {
  source: string;
  example?: Example;
  note?: string;
}

interface Session {
  opening: Opening;
  state: State;
}

/** Browsers refuse a page that rewrites its address on every key. */
const LINK_DELAY = 350;

const fromExample = (example: Example, note?: string): Session => ({
  opening: { source: example.source, example, note },
  state: stateOf(example),
});

function fromAddress(): Session {
  const { state, note } = readLink(location.hash);
  if (!state) return fromExample(everydayExamples[0], note);
  return { opening: { source: state.source, note }, state };
}

/** The state, kept in step with the page's address. */
export function useSession(): Session & {
  update(change: Partial<State>): void;
  openExample(example: Example): void;
} {
  const [session, setSession] = useState(fromAddress);
  const [isEdited, setEdited] = useState(false);
  const { state } = session;

  useEffect(() => {
    function follow(): void {
      setEdited(false);
      setSession(fromAddress());
    }
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  useEffect(() => {
    if (!isEdited) return;
    const address = location.href;
    const timer = setTimeout(() => {
      // The user may have gone elsewhere a moment ago.
      if (location.href === address) history.replaceState(null, '', writeLink(state));
    }, LINK_DELAY);
    return () => clearTimeout(timer);
  }, [state, isEdited]);

  return {
    ...session,
    update(change) {
      setEdited(true);
      setSession((old) => ({ ...old, state: { ...old.state, ...change } }));
    },
    openExample(example) {
      // A new entry in the history, so that Back returns to the user's own message.
      if (isEdited) history.replaceState(null, '', writeLink(state));
      history.pushState(null, '', writeLink(stateOf(example)));
      setEdited(false);
      setSession(fromExample(example));
    },
  };
}
