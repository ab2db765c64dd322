import { dirname, resolve } from 'node:path';
import {
  anyMemberOf,
  newMember,
  NOTHING,
  type Argument,
  type Call,
  type Descriptor,
  type Member,
  type Module,
  type ObjectTerm,
  type Term,
} from '../read/terms.js';
import { inlineTextOf, propertyOf, readDescriptor } from './descriptors.js';
import { textsIn, type Evaluator, type Value, type Values } from './evaluator.js';
import { ANY, isUnknowable } from './id-pattern.js';
import type { Known } from './roles.js';
import type { Doubt, Place, Use } from './use.js';

/** What a call gives the message, beside its id. */
type Given = Pick<Use, 'values' | 'markup' | 'inline'>;

/** The `t` that a call is made on, or all that it may be. */
interface Receiver {
  scopes: string[];
  isPresumed: boolean;
  hasUnknownScope: boolean;
}

const NO_SCOPE = [''];

const MESSAGE_PROPS = new Set(['id', 'values', 'components', 'translator', 'key', '$slots']);

/** Turns the calls of message functions and components into uses. */
export class UseFinder {
  readonly uses: Use[] = [];
  readonly doubts: Doubt[] = [];
  /** The strings that are the id of a use, and so no other id. */
  readonly usedStrings = new Set<Term>();
  /** The markup that providers give to every message, unless some of it is not known. */
  sharedMarkup: string[] | undefined = [];
  readonly #descriptors = new Map<Term | Value, string[]>();

  constructor(readonly evaluator: Evaluator) {}

  /** @param callees All that is called here, of which at least one is known. */
  readCall(call: Call, callees: Values): void {
    const known = callees.filter((each) => each.kind === 'known');
    const hasOthers = known.length < callees.length;
    if (known.length === 1) return this.#readCallOf(call, known, receiverOf(known, hasOthers));
    for (const role of new Set(known.map((each) => each.role))) {
      const own = known.filter((each) => each.role === role);
      this.#readCallOf(call, own, receiverOf(own, hasOthers));
    }
  }

  #readCallOf(call: Call, callees: Known[], receiver: Receiver): void {
    const { args, isElement } = call;
    const [first] = args;
    const { role } = callees[0]!;
    if (role === 'compiledMessage') return this.#readCompiledCall(call, receiver);
    if (!first) return;
    switch (role) {
      case 't':
      case 'render':
        if (isElement) return;
        // react-intl's `$t` is `formatMessage`.
        if (receiver.isPresumed && this.#isDescriptor(first.term))
          return this.#readFormatMessage(call, first, this.#namesIn(args[1]?.term));
        return this.#readFormat(call, args, receiver, role === 'render');
      case 'has':
        // A `t` that is known only by its name may be any Set.
        if (receiver.isPresumed && first.term.kind !== 'text') return;
        return this.#readId(call, first, receiver, false, {});
      case 'formatWith':
      case 'renderWith':
        return this.#readFormatWith(call, role === 'renderWith');
      case 'Message':
        return first.term.kind === 'object'
          ? this.#readMessage(call, first.term, receiver)
          : undefined;
      case 'formatMessage':
        return this.#readFormatMessage(call, first, this.#namesIn(args[1]?.term));
      case 'FormattedMessage':
        return this.#readFormatMessage(call, first, this.#namesInProperty(first.term, 'values'));
      case 'defineMessages':
        return this.#readDefinitions(call, this.#memberOf(call, undefined));
      case 'defineMessage':
        return this.#readDefinitions(call, this.evaluator.valuesOf(call));
      case 'provider':
      case 'useIntl':
        return this.#share(first.term, receiver);
      case 'withMessages':
        return this.#readNextOptions(call);
    }
  }

  #memberOf(term: Term, key: string | undefined): Values {
    return this.evaluator.memberOf(this.evaluator.valuesOf(term), key);
  }

  /** `(id, values, options)` */
  #readFormat(call: Call, [id, values, options]: Argument[], on: Receiver, isRich: boolean): void {
    if (!id) return;
    const settings = options?.term ?? NOTHING;
    const hasMarkup = settings.kind === 'object' && propertyOf(settings, 'markup');
    this.#readWithOptions(call, id, on, settings, {
      values: this.#namesIn(values?.term),
      markup: isRich
        ? this.#namesInProperty(settings, hasMarkup ? 'markup' : 'components')
        : undefined,
    });
  }

  /** `(t, id, values, options)`. The first argument of `formatToParts` may be a compiled message. */
  #readFormatWith(call: Call, isRich: boolean): void {
    const [first, ...rest] = call.args;
    const values = this.evaluator.valuesOf(first!.term);
    const isCompiled = values.some((each) => each.kind === 'known' && each.role !== 't');
    if (isCompiled || rest[0]?.term.kind === 'object') return;
    this.#readFormat(call, rest, this.#receiverIn(values), isRich);
  }

  #receiverIn(values: Values): Receiver {
    const known = values.filter(
      (each): each is Known => each.kind === 'known' && each.role === 't',
    );
    if (known.length) return receiverOf(known, known.length < values.length);
    return { scopes: NO_SCOPE, isPresumed: true, hasUnknownScope: true };
  }

  #readMessage(call: Call, props: ObjectTerm, on: Receiver): void {
    const spread = props.properties.find(({ isSpread }) => isSpread);
    const own = propertyOf(props, 'id');
    const { start, end } = own ?? spread ?? call;
    const member = newMember(props, 'id', { start, end });
    // Another library's `Message` often has no id.
    if (!own && on.isPresumed) return;
    const id = own && !spread ? own : { term: member, start, end };
    const translator = propertyOf(props, 'translator');
    const receiver = translator ? this.#receiverIn(this.evaluator.valuesOf(translator.term)) : on;
    const components = this.#namesInProperty(props, 'components');
    const slots = this.#namesInProperty(props, '$slots');
    // In Svelte, a snippet may also be passed as a prop.
    const others = call.module.path.endsWith('.svelte')
      ? props.properties.flatMap(({ name }) => (name && !MESSAGE_PROPS.has(name) ? name : []))
      : [];
    this.#readWithOptions(call, id, receiver, props, {
      values: this.#namesInProperty(props, 'values'),
      markup: components && slots && [...components, ...slots, ...others],
    });
  }

  #readWithOptions(call: Call, id: Argument, on: Receiver, options: Term, given: Given): void {
    const isLiteral = options.kind === 'object';
    const inline = isLiteral ? inlineTextOf(this.evaluator, options, 'mf2') : undefined;
    const fallbacks = isLiteral ? propertyOf(options, 'fallbackIds') : undefined;
    this.#readId(call, id, on, !fallbacks || !!inline, { ...given, inline });
    if (!fallbacks) return;
    const { term, start, end } = fallbacks;
    const isListed = term.kind === 'array';
    const anyItem = anyMemberOf(term, fallbacks);
    for (const each of isListed ? term.items : [{ term: anyItem, start, end }])
      this.#readId(call, each, on, true, {});
  }

  #readId(call: Call, id: Argument, on: Receiver, isRequired: boolean, given: Given): void {
    const { term, start, end } = id;
    if (term.kind === 'nothing') return;
    if (term.kind === 'choice') {
      for (const option of term.options) this.#readId(call, option, on, isRequired, given);
      return;
    }
    const all = this.evaluator.valuesOf(term);
    // These are read where they are defined, or where the wrapper is called.
    const values = all.filter(({ kind }) => kind !== 'forwarded' && kind !== 'descriptor');
    if (all.length && !values.length) return;
    const { scopes, hasUnknownScope } = on;
    this.usedStrings.add(term);
    this.#add(call, 'id', {
      module: call.module,
      start,
      end,
      ids: scopes.flatMap((scope) => textsIn(values).map((text) => scope + text)),
      scopes,
      isLiteral: term.kind === 'text',
      hasUnknownScope,
      isRequired: isRequired && !on.isPresumed,
      ...(on.isPresumed ? {} : given),
    });
  }

  #add(call: Place, cause: Doubt['cause'], use: Use): void {
    if (use.ids.some(isUnknowable)) {
      this.#doubt(call, use, cause);
      const ids = use.ids.filter((id) => !isUnknowable(id));
      use = { ...use, ids, isRequired: false, values: undefined, markup: undefined };
    }
    if (use.ids.length) this.uses.push(use);
  }

  #doubt(call: Place, { module, start, end }: Place, cause: Doubt['cause']): void {
    const callStart = call.module === module ? call.start : start;
    this.doubts.push({ module, start, end, cause, ids: [ANY], callStart });
  }

  #readCompiledCall({ module, callee, args, start, end }: Call, on: Receiver): void {
    // The id was read where the message was taken from its module.
    const ids = on.scopes.filter((id) => !isUnknowable(id));
    const range = callee.kind === 'member' ? callee : { start, end };
    const values = on.isPresumed ? undefined : this.#namesIn(args[0]?.term);
    const use = { module, ids, scopes: NO_SCOPE, isLiteral: false, isRequired: false, values };
    if (ids.length) this.uses.push({ ...use, start: range.start, end: range.end });
  }

  /** Reads `m.hello`, `m['cart.items']` and `import { hello }`. */
  readMember(member: Member, module: Module): void {
    const owners = this.evaluator
      .valuesOf(member.object)
      .filter((each) => each.kind === 'known')
      .filter(({ role }) => role === 'compiled' || role === 'catalogData');
    const { key, start, end } = member;
    if (!owners.length || key === 'default') return;
    const names = typeof key === 'string' ? [key] : this.evaluator.textsOf(key);
    const isData = owners.some(({ role }) => role === 'catalogData');
    const place = { module, start, end };
    this.#add(place, 'id', {
      ...place,
      // A file that is not compiled may have a prefix, and groups.
      ids: isData ? names.flatMap((name) => [name, `${name}.${ANY}`]) : names,
      scopes: NO_SCOPE,
      isLiteral: typeof key !== 'string' && key.kind === 'text',
      hasUnknownScope: isData,
      isRequired: !isData && owners.some(({ isPresumed }) => !isPresumed),
    });
  }

  #isDescriptor(term: Term): boolean {
    return this.evaluator.valuesOf(term).some(({ kind }) => /^(?:object|descriptor)$/.test(kind));
  }

  #readFormatMessage(call: Call, { term, start, end }: Argument, names?: string[]): void {
    if (term.kind === 'nothing') return;
    if (term.kind === 'choice') {
      for (const option of term.options) this.#readFormatMessage(call, option, names);
      return;
    }
    const given = { values: names, markup: names };
    if (term.kind === 'object' && propertyOf(term, 'id')?.term.kind !== 'member')
      if (!term.properties.some(({ isSpread }) => isSpread))
        return void this.#define(call, term, undefined, given);

    const values = this.evaluator.valuesOf(term);
    const ids = values.length ? flatMap(values, (each) => this.#idsOf(call, each)) : [ANY];
    this.#add(call, 'descriptor', {
      module: call.module,
      start,
      end,
      ids,
      scopes: NO_SCOPE,
      isLiteral: false,
      isRequired: false,
      inline: undefined,
      values: names,
      markup: names,
      isReactIntl: true,
    });
  }

  /** The ids of something that is given as a descriptor. */
  #idsOf(call: Call, value: Value): string[] {
    if (value.kind === 'forwarded') return [];
    if (value.kind === 'text') return [value.text];
    if (value.kind === 'descriptor') return this.#idsOfDefinition(call, value);
    if (value.kind !== 'object') return [ANY];
    // Such as `{ ...messages.title, values }`, or `{ id: messages.title.id }`.
    const ids = this.evaluator.memberOf([value], 'id');
    if (ids.every(({ kind }) => kind === 'text')) return this.#define(call, value, undefined);
    return ids.flatMap((id) => (id.kind === 'object' ? [ANY] : this.#idsOf(call, id)));
  }

  #readDefinitions(call: Call, values: Values): void {
    const { start, end } = call.args[0]!;
    const place = { module: call.module, start, end };
    for (const value of values) {
      if (this.#idsOf(call, value).some(isUnknowable)) this.#doubt(call, place, 'descriptor');
    }
  }

  #idsOfDefinition(call: Call, descriptor: Descriptor): string[] {
    const { term, key, module, start, end } = descriptor;
    const read = this.#descriptors.get(descriptor);
    if (read) return read;
    this.#descriptors.set(descriptor, []);
    const ids = flatMap(this.evaluator.valuesOf(term), (value) => {
      if (value.kind === 'text')
        return this.#define(call, { kind: 'text', text: value.text, module, start, end }, key);
      const isWhole = value.kind === 'object' && !value.properties.some((each) => each.isSpread);
      return isWhole ? this.#define(call, value, key) : this.#idsOf(call, value);
    });
    this.#descriptors.set(descriptor, ids);
    return ids;
  }

  /** Makes a use of a descriptor where it is written, once, and gives its ids. */
  #define(
    call: Call,
    value: Parameters<typeof readDescriptor>[1],
    key: string | undefined,
    given?: Given,
  ): string[] {
    const read = this.#descriptors.get(value);
    if (read) return read;
    const { place, ids, idTerm, inline } = readDescriptor(this.evaluator, value, key);
    const isForwarded = idTerm && this.evaluator.valuesOf(idTerm)[0]?.kind === 'forwarded';
    if (idTerm) this.usedStrings.add(idTerm);
    if (!ids.length) this.#doubt(call, place, inline ? 'no-id' : 'descriptor');
    else if (!isForwarded) {
      const isLiteral = idTerm?.kind === 'text';
      const { module, start, end } = place;
      this.#add(call, 'id', {
        module,
        start,
        end,
        ids,
        scopes: NO_SCOPE,
        isLiteral,
        isRequired: true,
        inline,
        values: given?.values,
        markup: given?.markup,
        isReactIntl: !!given,
      });
    }
    const known = ids.filter((id) => !isUnknowable(id));
    this.#descriptors.set(value, known);
    return known;
  }

  /** The keys of an object that is written in place. One from elsewhere may have been changed. */
  #namesIn(term: Term = NOTHING): string[] | undefined {
    if (term.kind === 'nothing') return [];
    if (term.kind !== 'object') return undefined;
    const names = term.properties.map(({ name }) => name);
    return names.every((name) => name !== undefined) ? names : undefined;
  }

  #namesInProperty(object: Term, name: string): string[] | undefined {
    if (object.kind === 'nothing') return [];
    return object.kind === 'object' && this.#namesIn(object)
      ? this.#namesIn(propertyOf(object, name)?.term)
      : undefined;
  }

  #share(props: Term, { isPresumed }: Receiver): void {
    this.#shareKeys(this.#memberOf(props, 'components'));
    if (isPresumed) this.#shareKeys(this.#memberOf(props, 'defaultRichTextElements'));
  }

  #shareKeys(objects: Values): void {
    for (const object of objects) {
      const names = object.kind === 'object' ? this.#namesIn(object) : undefined;
      this.sharedMarkup = names && this.sharedMarkup?.concat(names);
    }
  }

  /** The option `shared` of `withMessages` names a module that exports `components`. */
  #readNextOptions({ args, module }: Call): void {
    for (const value of this.#memberOf(args[1]?.term ?? NOTHING, 'shared')) {
      const name = value.kind === 'text' && value.text;
      const shared = name && this.evaluator.modules.at(resolve(dirname(module.path), name));
      if (!shared || shared.failure || shared.reexports.length) this.sharedMarkup = undefined;
      else this.#shareKeys(this.evaluator.valuesOf(shared.exports.get('components') ?? NOTHING));
    }
  }
}

/** Nearly every term has one value, and the built-in method is slow. */
const flatMap = (values: Values, idsOf: (value: Value) => string[]): string[] =>
  values.length === 1 ? idsOf(values[0]!) : values.flatMap(idsOf);

function receiverOf(known: Known[], hasOthers: boolean): Receiver {
  const sure = known.filter(({ isPresumed }) => !isPresumed);
  return {
    scopes: known.length === 1 ? [known[0]!.scope] : [...new Set(known.map(({ scope }) => scope))],
    isPresumed: !sure.length,
    hasUnknownScope: hasOthers || sure.length < known.length,
  };
}
