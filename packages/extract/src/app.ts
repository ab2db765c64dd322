import { join } from 'node:path';
import { lineIndex } from '@mf2kit/model/internal';
import { displayName, type Project } from '@mf2kit/project/internal';
import type { Diagnostic } from '@mf2kit/check';
import { isGenerated, isPath, Modules } from './files/modules.js';
import { QuietFiles } from './files/quiet-files.js';
import { Sources } from './files/sources.js';
import { findUsage, type Usage } from './follow/find-usage.js';
import type { Place } from './follow/use.js';
import type { Module } from './read/terms.js';

export type CodeDiagnostic = Omit<Diagnostic, 'severity'>;

type Words = Pick<Diagnostic, 'rule' | 'message' | 'suggestion' | 'id'>;

type OnProgress = (done: number, total: number) => void;

/** A translator that is handed to a quiet file costs another round. After these, all files are parsed. */
const MAX_SKIMS = 2;

/** It names the module whose markup every message may use, and is often outside `sources`. */
const NEXT_CONFIGS = ['ts', 'mts', 'js', 'mjs'].map((extension) => `next.config.${extension}`);

/** The code of a project. */
export class App {
  readonly sources: Sources;
  readonly modules: Modules;
  readonly #locators = new WeakMap<Module, ReturnType<typeof lineIndex>>();
  #listed = new Set<string>();

  constructor(
    readonly project: Project,
    isTrusted = true,
  ) {
    this.sources = new Sources(project.config);
    this.modules = new Modules(project, {
      wrappers: project.config.wrappers ?? new Set(),
      isTrusted,
    });
  }

  /** Reads the sources, and the files of the app that they import. Throws if there are none. */
  read(onProgress?: OnProgress): Usage {
    return findUsage(this.#parse(this.#list(), onProgress), this.modules);
  }

  /** Finds the same uses, but parses no file that cannot have any. It cannot tell what is unused. */
  skim(onProgress?: OnProgress): Usage {
    const paths = this.#list();
    const quiet = new QuietFiles(this.modules, paths);
    for (let round = 1; ; round++) {
      if (round > MAX_SKIMS) quiet.wakeAll();
      const { size } = quiet;
      const modules = this.#parse(paths, round === 1 ? onProgress : undefined, quiet);
      const usage = findUsage(modules, this.modules, quiet);
      quiet.wakeBroken();
      if (quiet.size === size) return usage;
    }
  }

  #list(): string[] {
    const paths = this.sources.list();
    this.#listed = new Set(paths);
    this.modules.resolver.know(paths);
    return paths;
  }

  /** One at a time, so that each is followed while the processor still has it in its cache. */
  *#parse(paths: readonly string[], onProgress?: OnProgress, quiet?: QuietFiles): Iterable<Module> {
    const { modules, project } = this;
    const found = new Set<Module>();
    for (const [index, path] of paths.entries()) {
      const module = quiet?.has(path) ? undefined : modules.at(path);
      if (module && !isGenerated(module)) {
        found.add(module);
        yield module;
      }
      onProgress?.(index + 1, paths.length);
    }
    if (!found.size && !quiet?.size) throw this.sources.noMatchError();
    const listed = found.size;
    // The loop also visits the modules that it adds.
    for (const { imports, path } of found) {
      for (const { specifier } of imports) {
        const target = specifier.kind === 'text' ? modules.resolve(specifier.text, path) : '';
        if (!isPath(target) || this.#listed.has(target)) continue;
        if (!isGenerated(modules.at(target))) found.add(modules.at(target));
      }
    }
    for (const path of NEXT_CONFIGS.map((name) => join(project.config.folder, name)))
      if (modules.resolver.isFile(path)) found.add(modules.at(path));
    yield* [...found].slice(listed);
  }

  /** False for a file that `read` took only because it is imported. */
  isListed({ path }: Module): boolean {
    return this.#listed.has(path);
  }

  nameOf({ path }: Module): string {
    return displayName(path, this.project.cwd);
  }

  diagnosticAt({ module, start, end }: Place, words: Words): CodeDiagnostic {
    if (!this.#locators.has(module)) this.#locators.set(module, lineIndex(module.text));
    return { ...words, file: this.nameOf(module), ...this.#locators.get(module)!(start, end) };
  }
}
