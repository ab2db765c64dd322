// Follows a translator into the functions that it is passed to, and finds where that is not possible.
import type { Argument, Call, Module, Property } from '../read/terms.js';
import { UNREAD, type Evaluator, type Value, type Values } from './evaluator.js';
import { ANY } from './id-pattern.js';
import { BY_NAME, CALL_THROUGH, PASS_THROUGH, type Known, type Role } from './roles.js';
import type { Doubt } from './use.js';

/** Whoever holds one of these can use messages. */
const TRANSLATORS: readonly Role[] = [
  't',
  'render',
  'scope',
  'useTranslator',
  'catalog',
  'compiled',
  'Message',
];
const FOLLOWED = new Set<Role>([...TRANSLATORS, 'library', 'intl', 'formatMessage']);

/** How deep in objects, lists and results a translator is looked for. */
const MAX_NESTING = 3;

/** These look at an argument without calling it. */
const LOOKS_ONLY = /^(?:watch|log|debug|info|warn|error|expect|\$inspect|keys)$/;

interface Held {
  known: Known;
  /** The name of the property that holds it. */
  name: string | undefined;
  nesting: number;
}

function findHeld(
  evaluator: Evaluator,
  values: Values,
  isWanted: (held: Held) => boolean,
  name?: string,
  nesting = 0,
): Known[] {
  const found: Known[] = [];
  const look = (inner: Values, innerName?: string): void => {
    found.push(...findHeld(evaluator, inner, isWanted, innerName, nesting + 1));
  };
  for (const value of values) {
    if (value.kind === 'known' && isWanted({ known: value, name, nesting })) found.push(value);
    if (nesting === MAX_NESTING) continue;
    if (value.kind === 'function') look(evaluator.returnsOf(value));
    else if (value.kind === 'array')
      for (const { term } of value.items) look(evaluator.valuesOf(term));
    else if (value.kind === 'object')
      for (const each of value.properties) look(evaluator.valuesOf(each.term), each.name);
  }
  return found;
}

const isFollowed = ({ known }: Held): boolean => FOLLOWED.has(known.role);

const holdsTranslator = (evaluator: Evaluator, { term }: Argument): boolean =>
  findHeld(evaluator, evaluator.valuesOf(term), isFollowed).length > 0;

/** Whether a call may give a translator to a function of the app. */
export const mayPassTranslator = (evaluator: Evaluator, { args }: Call, callees: Values): boolean =>
  callees.some((each) => each.kind === 'function' || each === UNREAD) &&
  args.some((argument) => holdsTranslator(evaluator, argument));

/** Passes each translator to the parameter that takes it. Returns whether any is new. */
export function passTranslators(evaluator: Evaluator, { callee, args }: Call): boolean {
  let isNew = false;
  for (const value of evaluator.valuesOf(callee)) {
    if (value.kind !== 'function') continue;
    value.parameters.slice(0, args.length).forEach((parameter, index) => {
      if (!holdsTranslator(evaluator, args[index]!)) return;
      isNew = evaluator.pass(parameter, args[index]!.term) || isNew;
      evaluator.quiet?.wake(value.module.path);
    });
  }
  return isNew;
}

/** Lets the evaluator find each exported translator by its name. Returns whether any is new. */
export function offerExports(evaluator: Evaluator, { exports }: Module): boolean {
  const isSure = ({ known }: Held): boolean => !known.isPresumed && FOLLOWED.has(known.role);
  let isNew = false;
  for (const [name, term] of exports) {
    const others = evaluator.exportsByName.get(name) ?? [];
    if (name === 'default' || BY_NAME.has(name) || others.includes(term)) continue;
    if (!findHeld(evaluator, evaluator.valuesOf(term), isSure).length) continue;
    evaluator.exportsByName.set(name, [...others, term]);
    isNew = true;
  }
  return isNew;
}

/** The places where a translator goes to code that cannot be followed. */
export function escapesIn(evaluator: Evaluator, module: Module): Doubt[] {
  if (!TRANSLATORS.some((role) => evaluator.hasSeen(role))) return [];
  const doubts: Doubt[] = [];

  function check({ term, name, start, end }: Property, callStart: number, isPackage = false): void {
    const isLost = (held: Held): boolean => {
      const { role, isPresumed } = held.known;
      if (isPresumed || !TRANSLATORS.includes(role)) return false;
      // The app's own code is searched for calls of that name, and a package is not.
      const isNamed = held.name !== undefined && BY_NAME.get(held.name) === role;
      return !isNamed || (isPackage && held.nesting <= 1);
    };
    const lost = findHeld(evaluator, evaluator.valuesOf(term), isLost, name);
    const ids = [...new Set(lost.map(({ scope }) => scope + ANY))];
    if (ids.length) doubts.push({ module, start, end, cause: 'escape', ids, callStart });
  }

  for (const property of module.stored) check(property, property.start);
  for (const { callee, args, isElement, start } of module.calls) {
    const callees = args.length ? evaluator.valuesOf(callee) : [];
    const isPackage = callees.some((each) => each.kind === 'outside' && each.origin === 'package');
    args.forEach((argument, index) => {
      if (callees.length && callees.every((each) => isRead(each, argument, index))) return;
      const { term } = argument;
      if (!isElement || term.kind !== 'object') check(argument, start, isPackage);
      else
        for (const prop of term.properties) check(prop, start, isPackage && prop.name !== 'value');
    });
  }
  return doubts;
}

/** Whether it is known what a function does with an argument. */
function isRead(callee: Value, { term }: Property, index: number): boolean {
  if (callee.kind === 'function') return index < callee.parameters.length;
  if (callee.kind === 'known') return true;
  if (callee.kind !== 'outside') return false;
  const { name } = callee;
  const isDependencyList = /^use[A-Z]/.test(name) && index > 0 && term.kind === 'array';
  return (
    isDependencyList || LOOKS_ONLY.test(name) || PASS_THROUGH.has(name) || CALL_THROUGH.has(name)
  );
}
