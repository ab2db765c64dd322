import { statSync, type BigIntStats } from 'node:fs';
import { basename, extname, join, relative, resolve } from 'node:path';
import { formatOf, type FilePlace } from '@mf2kit/project/internal';
import { usageError } from './options.js';

function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    // Why it cannot be reached is reported when it is read or written.
    return undefined;
  }
}

/** The same for all names of a file, through links and on disks that ignore case. */
function identityOf(path: string): string {
  const stat = statOf(path);
  return stat ? `${stat.dev} ${stat.ino}` : path;
}

/** Where each file goes under `out`. Throws if one would replace an input or a folder. */
export function targetsOf(
  cwd: string,
  given: string,
  out: string,
  places: readonly FilePlace[],
): string[] {
  const [from, to] = [resolve(cwd, given), resolve(cwd, out)];
  const isOneFile = !statOf(from)?.isDirectory();
  const isToFile =
    isOneFile && !statOf(to)?.isDirectory() && !!(statOf(to) ?? extname(to)) && !/[\\/]$/.test(out);
  if (isToFile && formatOf(to) !== formatOf(from))
    throw usageError(
      `The file keeps its format, so --out must end in ${extname(from)} or be a folder`,
    );
  if (!isToFile && statOf(to)?.isFile())
    throw usageError(`${out} is a file, but --out must be a folder here`);

  const inputs = new Map(places.map(({ path, file }) => [identityOf(path), file]));
  return places.map(({ path }) => {
    const target = isToFile ? to : join(to, isOneFile ? basename(path) : relative(from, path));
    const input = inputs.get(identityOf(target));
    if (input)
      throw usageError(
        `--out would overwrite the input ${input}; to do that, use --in-place instead`,
      );
    if (statOf(target)?.isDirectory())
      throw usageError(`${relative(cwd, target)} is a folder, so it cannot be written`);
    return target;
  });
}
