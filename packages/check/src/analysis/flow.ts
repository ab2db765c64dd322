import type {
  Declaration,
  Expression,
  Literal,
  Markup,
  Message,
  Options,
  VariableRef,
} from '@mf2kit/model';
import { entriesOf, functionOf, nfc, patternsOf } from '@mf2kit/model/internal';
import type { Functions, Signature, ValueType } from '@mf2kit/runtime';
import { convert, type TypeOrigin } from '../types/convert.js';
import { typeOfLiteral } from '../types/literal.js';
import { isScalar, parseType, typeNamed, UNKNOWN, type Type } from '../types/type.js';
import { functionNamed, optionType } from './signature.js';

/** What the checker knows about a value before the app runs. */
export interface Value {
  type: Type;
  origin: TypeOrigin;
  /** The external variable that the value comes from. */
  input?: string;
  /** The value still has the type of `input`, so a requirement on it applies to the caller's value. */
  passesInput?: boolean;
  /** The text of a literal that has not gone through a function. */
  literal?: string;
  /** It does not depend on the caller's values. */
  isConstant?: boolean;
  /** The last function that it went through. */
  madeBy?: Step;
}

/** A declaration, a placeholder or a piece of markup, with the values that go into it. */
export interface Step {
  node: Expression | Markup;
  declaration?: Declaration;
  /** The index of its pattern, unless it is a declaration. */
  pattern?: number;
  operand?: Value;
  options: Option[];
  /** The name of its function. */
  name?: string;
  signature?: Signature;
  result: Value;
  /** The declarations that it refers to. */
  needs: Step[];
  /** False for a declaration that nothing needs, which the runtime never evaluates. */
  isUsed: boolean;
}

export interface Option {
  name: string;
  node: Literal | VariableRef;
  value: Value;
}

/** A place where a value must have a type. */
export interface Requirement {
  step: Step;
  node: Literal | VariableRef;
  value: Value;
  wanted: Type;
  /** The signature's type; there is none for `@type`. */
  valueType?: ValueType;
  isOption?: boolean;
}

export interface Input {
  /** Its first mention. */
  node: VariableRef;
  /** A step that reads it. A step that is evaluated is preferred. */
  step?: Step;
  declared?: Type;
}

/** How values and their types move through a message. */
export interface Flow {
  /** Declarations first, so that a step comes after all that it needs. */
  steps: Step[];
  requirements: Requirement[];
  selectors: Value[];
  inputs: Map<string, Input>;
  /** The declarations by name. */
  declared: Map<string, Step>;
}

/** The type that the source locale's message gives a variable. */
export type OriginalTypes = (name: string) => { type: Type; isDeclared: boolean } | undefined;

export function typeAttributeOf({ attributes }: Expression): Literal | true | undefined {
  return attributes && entriesOf(attributes).find(([name]) => name === 'type')?.[1];
}

function declaredTypeOf(node: Expression): Type | undefined {
  const attribute = typeAttributeOf(node);
  return typeof attribute === 'object' ? parseType(attribute.value) : undefined;
}

export function traceFlow(message: Message, functions: Functions, original?: OriginalTypes): Flow {
  const flow: Flow = {
    steps: [],
    requirements: [],
    selectors: [],
    inputs: new Map(),
    declared: new Map(),
  };
  const { steps, requirements, inputs, declared } = flow;
  const patterns = patternsOf(message);
  const declaredTypes = declaredTypesOf(message);
  // The types that inputs were used as. Each pattern starts afresh, since variants may differ.
  const usedInDeclarations = new Map<string, Type>();
  const usedInPattern = new Map<string, Type>();

  function read(node: Literal | VariableRef, step?: Step): Value {
    if (node.type === 'literal') {
      const { value: literal } = node;
      return { type: typeOfLiteral(literal), origin: 'declared', literal, isConstant: true };
    }
    const input = nfc(node.name);
    const declaration = declared.get(input);
    if (!declaration) {
      const known = inputs.get(input);
      if (!known) inputs.set(input, { node, step, declared: declaredTypes.get(input) });
      else if (step?.isUsed) known.step = step;
      return readInput(input);
    }
    if (step) step.needs.push(declaration);
    else declaration.isUsed = true;
    const { result } = declaration;
    return result.input && !result.madeBy && !result.type.length ? readInput(result.input) : result;
  }

  function readInput(input: string): Value {
    const given = original?.(input);
    const isGiven = !!given?.type.length;
    const own = declaredTypes.get(input);
    const used = usedInDeclarations.get(input) ?? usedInPattern.get(input);
    const type = own ?? (isGiven ? given.type : (used ?? UNKNOWN));
    const origin = own || given?.isDeclared ? 'declared' : isGiven ? 'original' : 'inferred';
    return { type, origin, input, passesInput: true };
  }

  function addRequirement(requirement: Requirement): void {
    requirements.push(requirement);
    const { value, wanted, step } = requirement;
    if (value.input && !value.madeBy && !value.type.length && !isScalar(wanted, 'string')) {
      const used = step.declaration ? usedInDeclarations : usedInPattern;
      if (wanted.length) used.set(value.input, wanted);
    }
  }

  function readOptions(step: Step, options: Options | undefined): void {
    for (const [written, node] of entriesOf(options)) {
      const name = nfc(written);
      const value = read(node, step);
      step.options.push({ name, node, value });
      const valueType = node.type === 'variable' && optionType(step.signature, name);
      if (!valueType) continue;
      addRequirement({
        step,
        node,
        value,
        wanted: typeNamed(valueType.name),
        valueType,
        isOption: true,
      });
    }
  }

  function readOperand(step: Step, expression: Expression, node: Literal | VariableRef): Value {
    const value = read(node, step);
    const wanted = declaredTypeOf(expression);
    if (!wanted) return value;
    const given = value.input && !value.madeBy && original?.(value.input);
    // A translation's own @type must agree with what the caller gives the source locale.
    const origin = given && given.isDeclared ? 'declared' : 'original';
    requirements.push({ step, node, wanted, value: given ? { type: given.type, origin } : value });
    return value.type.length ? value : { ...value, type: wanted, origin: 'declared' };
  }

  function addStep(node: Expression | Markup, declaration?: Declaration, pattern?: number): Step {
    const step: Step = {
      node,
      declaration,
      pattern,
      options: [],
      result: { type: UNKNOWN, origin: 'inferred' },
      needs: [],
      isUsed: !declaration,
    };
    steps.push(step);
    if (node.type === 'markup') {
      readOptions(step, node.options);
      return step;
    }
    if (node.arg) step.result = step.operand = readOperand(step, node, node.arg);
    const called = functionOf(node);
    if (!called) return step;
    step.name = nfc(called.name);
    step.signature = functionNamed(functions, step.name)?.signature;
    const valueType = step.signature?.operand;
    if (valueType && node.arg) {
      const wanted = typeNamed(valueType.name);
      addRequirement({ step, node: node.arg, value: step.operand!, wanted, valueType });
    }
    readOptions(step, called.options);
    step.result = resultOf(step);
    return step;
  }

  for (const declaration of message.declarations) {
    declared.set(nfc(declaration.name), addStep(declaration.value, declaration));
  }
  if (message.type === 'select') flow.selectors = message.selectors.map((node) => read(node));
  patterns.forEach((pattern, index) => {
    if (usedInPattern.size > 0) usedInPattern.clear();
    for (const part of pattern) if (typeof part !== 'string') addStep(part, undefined, index);
  });
  for (let index = steps.length - 1; index >= 0; index--) {
    if (steps[index]!.isUsed) for (const need of steps[index]!.needs) need.isUsed = true;
  }
  return flow;
}

/** `@type` declares an external variable's type for the whole message, wherever it is written. */
function declaredTypesOf(message: Message): Map<string, Type> {
  const types = new Map<string, Type>();
  const made = new Set<string>();
  const note = (node: Expression): void => {
    const type = node.attributes && declaredTypeOf(node);
    if (!type?.length || node.arg?.type !== 'variable') return;
    const name = nfc(node.arg.name);
    if (!made.has(name) && !types.has(name)) types.set(name, type);
  };
  for (const { type, name, value } of message.declarations) {
    note(value);
    if (type === 'local') made.add(nfc(name));
  }
  for (const pattern of patternsOf(message)) {
    for (const part of pattern) if (typeof part !== 'string' && part.type !== 'markup') note(part);
  }
  return types;
}

function resultOf(step: Step): Value {
  const { operand, signature, options } = step;
  const result: Value = { type: UNKNOWN, origin: 'inferred', input: operand?.input, madeBy: step };
  if (!signature) return result;
  // A function with no operand, such as one that reads the clock, may give anything.
  result.isConstant = operand?.isConstant && options.every(({ value }) => value.isConstant);
  if (signature.result) return { ...result, type: typeNamed(signature.result), origin: 'produced' };
  if (!signature.operand || !operand) return result;
  result.passesInput = operand.passesInput;
  const taken = typeNamed(signature.operand.name);
  const keepsType =
    operand.origin === 'declared' && convert(operand.type, taken, 'declared') === 'fits';
  return keepsType
    ? { ...result, type: operand.type, origin: 'declared' }
    : { ...result, type: taken };
}
