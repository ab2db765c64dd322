import type { Modules } from '../files/modules.js';
import type { QuietFiles } from '../files/quiet-files.js';
import { UNKNOWN, type Call, type Module } from '../read/terms.js';
import { Evaluator, type Value } from './evaluator.js';
import { escapesIn, mayPassTranslator, offerExports, passTranslators } from './handovers.js';
import { ANY, cutsOf, IdSet, isPattern, isUnknowable } from './id-pattern.js';
import { UseFinder } from './use-finder.js';
import type { Doubt, Use } from './use.js';

/** What some files do with messages. */
export interface Usage {
  modules: readonly Module[];
  uses: Use[];
  /** The places that may use any message, and that no comment explains. */
  doubts: Doubt[];
  /** The markup that providers give to every message, unless some of it is not known. */
  sharedMarkup: string[] | undefined;
  /** Makes a test of whether the code may name an id, doubts aside. */
  reach(): (id: string) => boolean;
}

/**
 * @param quiet The files that were left out of `modules`. The uses are then whole unless one of them
 * is woken, but the doubts and the reach are not.
 */
export function findUsage(given: Iterable<Module>, all: Modules, quiet?: QuietFiles): Usage {
  const evaluator = new Evaluator(all, quiet);
  const { modules, calls } = followTranslators(evaluator, given);
  quiet?.wakeThoseWith([...evaluator.exportsByName.keys()]);

  const finder = new UseFinder(evaluator);
  for (const call of calls) {
    const callees = evaluator.valuesOf(call.callee);
    if (callees.some(isKnown)) finder.readCall(call, callees);
  }
  const importsMessages = (['compiled', 'loaders', 'catalogData'] as const).some((role) =>
    evaluator.hasSeen(role),
  );
  for (const module of modules) {
    const mayLoad = importsMessages || module.text.includes('loaders');
    for (const member of mayLoad ? module.members : module.computedMembers) {
      if (evaluator.atAGlance(() => evaluator.valuesOf(member.object).some(isKnown)))
        finder.readMember(member, module);
    }
  }

  const escapes = quiet ? [] : modules.flatMap((module) => escapesIn(evaluator, module));
  const unexplained = [...finder.doubts, ...escapes].filter((doubt) => !isExplained(doubt));
  const isWide = ({ ids }: Doubt): boolean => ids.some(isUnknowable);

  function reach(): (id: string) => boolean {
    const [whole, inAnyScope, inKnownScope, scopes] = Array.from({ length: 4 }, () => new IdSet());
    for (const { ids, hasUnknownScope } of finder.uses) {
      for (const id of ids) whole!.add(id);
      if (hasUnknownScope) for (const id of ids) inAnyScope!.add(id);
    }
    for (const doubt of unexplained) if (!isWide(doubt)) for (const id of doubt.ids) whole!.add(id);
    for (const scope of evaluator.scopes) scopes!.add(scope);
    for (const { keeps, strings, members } of modules) {
      for (const { ids } of keeps) for (const id of ids) whole!.add(id.replaceAll('*', ANY));
      // An id may take a way to its call that is not followed, so any other string keeps it.
      for (const term of strings) {
        if (finder.usedStrings.has(term)) continue;
        for (const text of evaluator.textsOf(term)) if (mayBeId(text)) inKnownScope!.add(text);
      }
      // So may a module of messages, and then any `x.name` may be one of them.
      if (!evaluator.hasSeen('compiled') && !evaluator.hasSeen('catalogData')) continue;
      for (const { key, object } of members)
        if (typeof key === 'string' && evaluator.valuesOf(object).includes(UNKNOWN))
          whole!.add(key);
    }
    return (id) =>
      whole!.has(id) ||
      inKnownScope!.has(id) ||
      [...cutsOf(id)].some(
        ([scope, rest]) => inAnyScope!.has(rest) || (scopes!.has(scope) && inKnownScope!.has(rest)),
      );
  }

  const { uses, sharedMarkup } = finder;
  return { modules, uses, doubts: unexplained.filter(isWide), sharedMarkup, reach };
}

const isKnown = ({ kind }: Value): boolean => kind === 'known';

/**
 * Each round follows a translator one call further. There are only so many arguments, so it ends.
 * Gives the modules, and their calls that may be those of a translator.
 */
function followTranslators(
  evaluator: Evaluator,
  given: Iterable<Module>,
): { modules: Module[]; calls: Call[] } {
  for (;;) {
    const modules: Module[] = [];
    const known: Call[] = [];
    const passing: Call[] = [];
    evaluator.atAGlance(() => {
      for (const module of given) {
        modules.push(module);
        for (const each of module.imports) evaluator.valuesOf(each);
        for (const call of module.calls) {
          const callees = evaluator.valuesOf(call.callee);
          if (callees.some(isKnown)) known.push(call);
          if (mayPassTranslator(evaluator, call, callees)) passing.push(call);
        }
      }
    });
    let isNew = false;
    for (const call of passing) isNew = passTranslators(evaluator, call) || isNew;
    // Only mf2kit's own translators are offered, so a react-intl app is spared the search.
    if (evaluator.hasSeen('library') || evaluator.hasSeen('compiled'))
      for (const module of modules)
        isNew = evaluator.atAGlance(() => offerExports(evaluator, module)) || isNew;
    if (!isNew) return { modules, calls: known };
    given = modules;
    evaluator.restart();
  }
}

/** A computed string such as `${n}s` would match too much, unless a call shows that it is an id. */
const mayBeId = (text: string): boolean =>
  !isPattern(text) || /\p{L}[._]\0|\0[._]\p{L}|^[\p{L}\p{N}._-]{3}/u.test(text);

/** Whether an `mf2-keep` comment stands on the line of a doubt, or alone on the line before it. */
function isExplained({ module: { text, keeps }, start, end, callStart }: Doubt): boolean {
  const breaksIn = (from: number, to: number): number =>
    text.slice(from, to).split('\n').length - 1;
  return keeps.some((comment) => {
    if (comment.start >= callStart) return comment.start < end || !breaksIn(start, comment.start);
    const before = text.slice(text.lastIndexOf('\n', comment.start) + 1, comment.start);
    return breaksIn(comment.end, callStart) <= Number(/^[\s{]*$/.test(before));
  });
}
