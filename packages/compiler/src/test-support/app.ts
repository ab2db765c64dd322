import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const repository = fileURLToPath(new URL('../../../..', import.meta.url));

/** A user's project for the length of one test, with either `mf2kit` or `@mf2kit/…` installed. */
export function createApp(files, { installed = 'mf2kit' } = {}) {
  const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'mf2-app-')));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true, force: true }));
  fs.mkdirSync(join(cwd, 'node_modules'));
  const target = installed === 'mf2kit' ? repository : join(repository, 'node_modules', '@mf2kit');
  fs.symlinkSync(target, join(cwd, 'node_modules', installed), 'junction');

  const app = {
    cwd,
    path: (name) => join(cwd, name),
    read: (name) => fs.readFileSync(join(cwd, name), 'utf8'),
    /** A value that is no string is written as JSON. */
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        fs.mkdirSync(dirname(join(cwd, name)), { recursive: true });
        const text = typeof content === 'string' ? content : JSON.stringify(content, null, 2);
        fs.writeFileSync(join(cwd, name), text);
      }
    },
    /** Every file of a folder, by name. */
    snapshot: (folder) =>
      Object.fromEntries(
        fs.readdirSync(join(cwd, folder)).map((name) => [name, app.read(join(folder, name))]),
      ),
    /** Runs a file in a Node that allows no `eval`, and gives the JSON that it prints. */
    node(file) {
      const args = ['--disallow-code-generation-from-strings', file];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, {
        cwd,
        encoding: 'utf8',
      });
      if (status !== 0 || stderr) throw new Error(`${file} exited with ${status}: ${stderr}`);
      return JSON.parse(stdout);
    },
    /** The value of an expression, in a module that starts with `setup`. */
    evaluate(setup, expression) {
      app.write({ 'evaluate.mjs': `${setup}\nconsole.log(JSON.stringify(${expression}));` });
      return app.node('evaluate.mjs');
    },
  };
  app.write({ 'package.json': { type: 'module' }, ...files });
  return app;
}

export const PLURAL = '.input {$count :number} .match $count one {{one file}} * {{{$count} files}}';
export const POLISH_PLURAL =
  '.input {$count :number} .match $count one {{plik}} few {{{$count} pliki}} many {{{$count} plików}} * {{{$count} pliku}}';

/** Ids that mean something to JavaScript, to a bundler or to HTML. */
export const AWKWARD_IDS = [
  '__proto__ default then constructor toString __esModule module.exports * class'.split(' '),
  ['a.b', 'a_b', 'a-b', 'a b', 'a\nb', '0', 'm0', '_defineMessage0', 'é', 'e\u0301', '😀', 'مرحبا'],
  ["it's", '"q"', '`${x}`', '${x}', 'back\\slash', '</script>', '*/', '\u2028', '\ud800'],
].flat();
export const AWKWARD_TEXT = '"\'`</script><!-- */ \u2028\u202e\ud800 @deprecated ```\r\n$x';
