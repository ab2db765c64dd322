// The parts of `MessageFormat`, declared again because this package has no dependency.

export type Part = TextPart | IsolatePart | MarkupPart | FallbackPart | ValuePart;

export interface TextPart {
  type: 'text';
  value: string;
}

export interface IsolatePart {
  type: 'bidiIsolation';
  value: '\u2066' | '\u2067' | '\u2068' | '\u2069';
}

export interface MarkupPart {
  type: 'markup';
  kind: 'open' | 'standalone' | 'close';
  name: string;
  id?: string;
  /** As the translation wrote them: treat them as untrusted. */
  options?: Record<string, unknown>;
}

export interface FallbackPart {
  type: 'fallback';
  source: string;
}

/** A formatted value: `string`, `number`, `datetime`, a plugin's type, or `unknown` for any other object. */
export interface ValuePart {
  type: string;
  locale?: string;
  dir?: 'ltr' | 'rtl';
  id?: string;
  value?: unknown;
  parts?: { type: string; value?: unknown }[];
}
