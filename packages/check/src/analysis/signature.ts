import {
  types,
  unwrap,
  type Functions,
  type MessageFunction,
  type OptionSpec,
  type OptionType,
  type Signature,
  type ValueType,
} from '@mf2kit/runtime';

/** The options that the runtime itself reads, on any expression. */
export const UNICODE_OPTIONS: Readonly<Record<string, OptionSpec>> = {
  'u:dir': ['ltr', 'rtl', 'auto', 'inherit'],
  'u:id': { name: 'string', read: (value: unknown) => value },
};

const toType = (spec: OptionSpec): OptionType => ('read' in spec ? spec : types.oneOf(...spec));

export const functionNamed = (functions: Functions, name: string): MessageFunction | undefined =>
  Object.hasOwn(functions, name) ? (functions[name] as MessageFunction) : undefined;

export function optionType(signature: Signature | undefined, name: string): OptionType | undefined {
  const specs = name.startsWith('u:') ? UNICODE_OPTIONS : signature?.options;
  return specs && Object.hasOwn(specs, name) ? toType(specs[name]!) : undefined;
}

export const keyType = (signature: Signature | undefined): ValueType | undefined =>
  signature?.keys && toType(signature.keys);

export const selectsPlurals = (signature: Signature | undefined): boolean =>
  (signature?.keys as ValueType | undefined)?.name === 'plural';

const fieldsBySignature = /* @__PURE__ */ new WeakMap<Signature, string[]>();

/** The options, such as `currency`, that the operand must carry if the expression does not set them. */
export function fieldsOf(signature: Signature): string[] {
  let fields = fieldsBySignature.get(signature);
  if (!fields) {
    const names = Object.keys(signature.options ?? {});
    fields = names.filter((name) => optionType(signature, name)?.ofOperand);
    fieldsBySignature.set(signature, fields);
  }
  return fields;
}

/** `read` is a plugin's code, and may throw. */
export function accepts(type: ValueType, value: unknown): boolean {
  try {
    return type.read(unwrap(value)) !== undefined;
  } catch {
    return false;
  }
}

/** Describes a type's values, in words that can follow "must be". */
export const expectedOf = ({ expected, values, name }: ValueType): string =>
  expected ?? (values ? `one of ${values.join(', ')}` : `of type ${name}`);
