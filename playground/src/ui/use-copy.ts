import { useEffect, useState } from 'preact/hooks';

/** Copies a text, and says for a moment how that went. */
export function useCopy(): [
  outcome: 'copied' | 'failed' | undefined,
  copy: (text: string) => Promise<boolean>,
] {
  const [outcome, setOutcome] = useState<'copied' | 'failed'>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), 2500);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(text: string): Promise<boolean> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
      return true;
    } catch {
      // Plain HTTP has no clipboard.
      setOutcome('failed');
      return false;
    }
  }
  return [outcome, copy];
}
