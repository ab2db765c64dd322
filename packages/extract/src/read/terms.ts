// What is kept of a file once it is parsed: where each value comes from, with no order or control flow.

/** Offsets into a file's text, in UTF-16 code units. */
export interface Range {
  start: number;
  end: number;
}

/** A term whose values are worked out once, and then kept under its number. */
export interface Numbered {
  serial: number;
}

let serial = 0;

export const nextSerial = (): number => serial++;

export interface Text extends Range {
  kind: 'text';
  text: string;
}

/** A template literal, or strings joined by `+`. */
export interface Concat extends Numbered {
  kind: 'concat';
  parts: Term[];
}

/** Any one of several values, as from `a ? b : c`. */
export interface Choice {
  kind: 'choice';
  options: Argument[];
}

/** A term with the place where it is written. */
export interface Argument extends Range {
  term: Term;
}

export interface Property extends Argument {
  /** Left out for a spread and for a computed key. */
  name?: string;
  isSpread?: boolean;
}

/** An object literal, or the attributes of an element. */
export interface ObjectTerm extends Range {
  kind: 'object';
  properties: Property[];
  module: Module;
}

export interface ArrayTerm {
  kind: 'array';
  items: Argument[];
  /** With a spread, the items have no known index. */
  hasSpread: boolean;
}

export interface FunctionTerm {
  kind: 'function';
  parameters: Variable[];
  returns: Term[];
  module: Module;
}

export interface Variable extends Numbered {
  kind: 'variable';
  name: string;
  /** All that is ever assigned to it. */
  sources: Term[];
}

/** A use of a name. */
export interface Reference {
  kind: 'reference';
  name: string;
  /** It is looked up when the whole file has been read. A global has none. */
  variable: Variable | undefined;
}

/** A whole module, from `import` or `require`. */
export interface Import extends Numbered {
  kind: 'import';
  specifier: Term;
  module: Module;
}

export interface Member extends Range, Numbered {
  kind: 'member';
  object: Term;
  key: string | Term;
}

/** A call, or an element, whose one argument is its attributes. */
export interface Call extends Range, Numbered {
  kind: 'call';
  callee: Term;
  args: Argument[];
  module: Module;
  isElement: boolean;
}

export interface Opaque {
  /** `forwarded` is an argument of a configured wrapper, which is read where the wrapper is called. */
  kind: 'unknown' | 'nothing' | 'forwarded';
}

/** One message of `defineMessages`, or that of `defineMessage`. */
export interface Descriptor extends Argument {
  kind: 'descriptor';
  key: string | undefined;
  module: Module;
}

export type Term =
  | Text
  | Concat
  | Choice
  | ObjectTerm
  | ArrayTerm
  | FunctionTerm
  | Variable
  | Reference
  | Import
  | Member
  | Call
  | Descriptor
  | Opaque;

export const UNKNOWN: Opaque = { kind: 'unknown' };
export const NOTHING: Opaque = { kind: 'nothing' };
export const FORWARDED: Opaque = { kind: 'forwarded' };

/** A comment `mf2-keep a.b status.*`. */
export interface KeepComment extends Range {
  ids: string[];
}

export interface Failure extends Range {
  reason: string;
  suggestion?: string;
}

export interface Module {
  /** Absolute. */
  path: string;
  text: string;
  /** Why the file could not be read. Its lists are then empty. */
  failure?: Failure;
  exports: Map<string, Term>;
  /** The modules of `export *`. */
  reexports: Term[];
  imports: Import[];
  calls: Call[];
  members: Member[];
  /** Those of them whose key is not written out. */
  computedMembers: Member[];
  /** Every string, and every computed one, that could be an id. */
  strings: (Text | Concat)[];
  /** Values that are put into an object or a class, where they cannot be followed. */
  stored: Property[];
  keeps: KeepComment[];
}

export const emptyModule = (path: string, text: string, failure?: Failure): Module => ({
  path,
  text,
  failure,
  exports: new Map(),
  reexports: [],
  imports: [],
  calls: [],
  members: [],
  computedMembers: [],
  strings: [],
  stored: [],
  keeps: [],
});

export const newVariable = (name: string, source: Term): Variable => ({
  kind: 'variable',
  serial: nextSerial(),
  name,
  sources: [source],
});

export const newMember = (object: Term, key: string | Term, { start, end }: Range): Member => ({
  kind: 'member',
  serial: nextSerial(),
  object,
  key,
  start,
  end,
});

/** An item of a list, or a value of an object, whichever it is. */
export const anyMemberOf = (object: Term, range: Range): Member =>
  newMember(object, UNKNOWN, range);
