// Most texts are words and plain arguments, which need no MF1 parser.

const SIMPLE = /^(?![.\s])(?:[^{}<'\\\p{C}]|\{[A-Za-z]\w*\})*$/u;

/** What `convertMF1` gives for a simple text. There is nothing for any other. */
export const convertSimpleMF1 = (text: string): string | undefined =>
  text.length < 1000 && SIMPLE.test(text)
    ? text.replace(/\{(\w+)\}/g, '{$$$1 :string}')
    : undefined;
