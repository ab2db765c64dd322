import { existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../../io.js';

/** Writes every file beside its target first, so that a full disk or a locked folder changes nothing. */
export function writeAll(files: ReadonlyMap<string, string>): void {
  const created: string[] = [];
  const staged = new Map<string, string>();
  let current = '';
  let renamed = 0;
  try {
    for (const [target, text] of files) {
      current = target;
      const folder = mkdirSync(dirname(target), { recursive: true });
      if (folder) created.push(folder);
      const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
      staged.set(target, temporary);
      writeFileSync(temporary, text, {
        mode: existsSync(target) ? statSync(target).mode : undefined,
      });
    }
    for (const [target, temporary] of staged) {
      current = target;
      renameSync(temporary, target);
      renamed++;
    }
  } catch (cause) {
    for (const path of [...staged.values(), ...(renamed ? [] : created)])
      if (existsSync(path)) rmSync(path, { recursive: true });
    const { code, message } = cause as NodeJS.ErrnoException;
    const state = renamed
      ? `${renamed} of ${files.size} files were written`
      : 'nothing was written';
    throw new UsageError(`${current} cannot be written (${code ?? message}); ${state}.`, { cause });
  }
}
