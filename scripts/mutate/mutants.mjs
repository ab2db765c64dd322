// Finds the small changes that can be made to a source file, and writes the file with one of them.
import { parse } from '@babel/parser';

const OTHER_OPERATOR = {
  '===': '!==',
  '!==': '===',
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '+': '-',
  '-': '+',
  '*': '/',
  '&&': '||',
  '||': '&&',
  '??': '&&',
};

const HOLDS_NO_CODE = /^(Import|ExportAll|TS(Type|Interface|Declare|Module))/;
const IS_CONDITION = /^(IfStatement|ConditionalExpression)$/;
const IS_LOOP = /^(For|ForOf|ForIn|While|DoWhile)Statement$/;

function* nodesOf(node) {
  if (HOLDS_NO_CODE.test(node.type) || node.source || node.declare) return;
  yield node;
  for (const [field, value] of Object.entries(node)) {
    if ((field === 'key' && !node.computed) || field.endsWith('Comments')) continue;
    for (const child of [value].flat()) if (child?.type) yield* nodesOf(child);
  }
}

const nodesIn = (source) => [
  ...nodesOf(parse(source, { sourceType: 'module', plugins: ['typescript'] }).program),
];

/** Each change is the node to replace, and its new text. */
function changesAt(node, source) {
  const textOf = ({ start, end }) => source.slice(start, end);
  const { type, operator, left, right, test, value, argument } = node;
  if (/^(Binary|Logical)Expression$/.test(type) && OTHER_OPERATOR[operator])
    return [[node, `((${textOf(left)}) ${OTHER_OPERATOR[operator]} (${textOf(right)}))`]];
  if (IS_CONDITION.test(type)) return ['true', 'false'].map((text) => [test, text]);
  if (type === 'BooleanLiteral') return [[node, `${!value}`]];
  if (type === 'StringLiteral') return [[node, value ? "''" : "'mutant'"]];
  if (type === 'UnaryExpression' && operator === '!') return [[node, `(${textOf(argument)})`]];
  if (type === 'ExpressionStatement' && node.expression.callee?.type !== 'Super')
    return [[node.expression, 'void 0']];
  return [];
}

export const mutantsOf = (file, source) =>
  nodesIn(source)
    .flatMap((node) => changesAt(node, source))
    .map(([{ start, end, loc }, text]) => ({ file, start, end, line: loc.start.line, text }));

export const withMutant = (source, { start, end, text }) =>
  source.slice(0, start) + text + source.slice(end);

/** Puts text around ranges that may be nested. */
function wrap(source, ranges) {
  const insertions = ranges
    .toSorted((a, b) => a.start - b.start || b.end - a.end)
    .flatMap(({ start, end, before, after }, index) => [
      { at: start, text: before, rank: index },
      { at: end, text: after, rank: -index - 1 },
    ])
    .sort((a, b) => b.at - a.at || b.rank - a.rank);
  return insertions.reduce((all, { at, text }) => all.slice(0, at) + text + all.slice(at), source);
}

/** Calls `reach` with a mutant's id whenever its code runs. */
export const withProbes = (source, mutants) =>
  wrap(
    source,
    mutants.map(({ id, start, end }) => ({ start, end, before: `($reach(${id}), `, after: ')' })),
  );

/** Counts each turn of a loop. Unlike a timeout, this finds an endless one on a busy machine too. */
export const withLoopCounter = (source) =>
  wrap(
    source,
    nodesIn(source)
      .filter(({ type }) => IS_LOOP.test(type))
      .map(({ body: { start, end } }) => ({ start, end, before: '{ $turn(); ', after: ' }' })),
  );
