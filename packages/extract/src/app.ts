import { join } from 'node:path';
import { lineIndex } from '@mf2kit/model/internal';
import { displayName, type Project } from '@mf2kit/project/internal';
import type { Diagnostic } from '@mf2kit/check';
import { isGenerated, Modules } from './files/modules.js';
import { Sources } from './files/sources.js';
import { findUsage, type Usage } from './follow/find-usage.js';
import type { Place } from './follow/use.js';
import type { Module } from './read/terms.js';

export type CodeDiagnostic = Omit<Diagnostic, 'severity'>;

type Words = Pick<Diagnostic, 'rule' | 'message' | 'suggestion' | 'id'>;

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
  read(onProgress?: (done: number, total: number) => void): Usage {
    const { modules, project } = this;
    const paths = this.sources.list();
    this.#listed = new Set(paths);
    modules.resolver.know(paths);
    const found = new Set<Module>();
    for (const [index, path] of paths.entries()) {
      const module = modules.at(path);
      if (!isGenerated(module)) found.add(module);
      onProgress?.(index + 1, paths.length);
    }
    if (!found.size) throw this.sources.noMatchError();
    // The loop also visits the modules that it adds.
    for (const { imports, path } of found) {
      for (const { specifier } of imports) {
        const target = specifier.kind === 'text' && modules.targetOf(specifier.text, path);
        if (typeof target === 'object') found.add(target);
      }
    }
    for (const path of NEXT_CONFIGS.map((name) => join(project.config.folder, name)))
      if (modules.resolver.isFile(path)) found.add(modules.at(path));
    return findUsage([...found], modules);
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
