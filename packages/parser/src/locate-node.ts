import { visit, type Message, type Position } from '@mf2kit/model';
import { lineIndex } from '@mf2kit/model/internal';
import { readMessage } from './grammar/message.js';
import { Scanner } from './scanner.js';

/** Kept as long as the model is, since one message may raise thousands of errors. */
const positionsByModel = /* @__PURE__ */ new WeakMap<Message, Map<unknown, Position>>();

/** Where a node of a model stands in the source that the model was parsed from. */
export function locateNode(model: Message, source: string, node: unknown): Position | undefined {
  let positions = positionsByModel.get(model);
  if (!positions) positionsByModel.set(model, (positions = positionsOf(model, source)));
  const position = positions.get(node);
  return position && { ...position };
}

/** A model holds no spans, so the source is read again and the two models are walked in step. */
function positionsOf(model: Message, source: string): Map<unknown, Position> {
  const scanner = new Scanner(source);
  const spans = (scanner.spans = new Map<unknown, [number, number]>());
  const twins = nodesOf(readMessage(scanner));
  const locate = lineIndex(source);
  const positions = new Map<unknown, Position>();
  nodesOf(model).forEach((node, index) => {
    const span = spans.get(twins[index]);
    if (span) positions.set(node, locate(...span));
  });
  return positions;
}

function nodesOf(message: Message): unknown[] {
  const nodes: unknown[] = [];
  visit(message, { node: (node) => void nodes.push(node) });
  return nodes;
}
