import { list } from './extras/list.js';
import { name } from './extras/name.js';
import { range } from './extras/range.js';
import { unit } from './extras/unit.js';

export { list, name, range, unit };

/** Lists, ranges, names and a `:unit` that converts, to spread into the option `functions`. */
export const intlExtras = { 'intl:list': list, 'intl:range': range, 'intl:name': name, unit };

// The name that `--plugin` looks for.
export { intlExtras as functions };
