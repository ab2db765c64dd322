import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { step, type Field, type FieldKind } from '../logic/fields.js';
import type { State } from '../logic/state.js';
import { Icon } from './icon.js';
import { More, Panel } from './panel.js';

const MAX_FIELDS = 100;
const MAX_CHOICES = 8;

const PLACEHOLDERS: Record<FieldKind, string> = {
  text: 'Text',
  number: 'A number, such as 1.5',
  boolean: 'true or false',
  date: 'Such as 2027-03-14T15:09:00Z',
  list: 'Items with commas between, or JSON',
  any: 'Text, a number or JSON',
};

interface Props {
  /** Left out until the message has been valid. */
  fields?: readonly Field[];
  typed: State['values'];
  onChange(texts: State['values']): void;
}

export const Values = ({ fields, typed, onChange }: Props): VNode => (
  <Panel title="Values" aside={!!fields?.length && 'Untick one to leave it out'}>
    {!fields && <p class="empty">The fields appear once the message is valid.</p>}
    {fields?.length === 0 && (
      <p class="empty">Each variable, such as {'{$name}'}, gets a field here.</p>
    )}
    <div class="fields">
      {fields?.slice(0, MAX_FIELDS).map((field) => (
        <ValueField
          key={field.name}
          // The fields may be those of the last valid text, which knows nothing of later typing.
          field={{
            ...field,
            text: typed.get(field.name) ?? field.text,
            isSet: typed.get(field.name) !== null,
          }}
          onChange={(text) => onChange(new Map([[field.name, text]]))}
        />
      ))}
    </div>
    <More total={fields?.length ?? 0} shown={MAX_FIELDS} />
  </Panel>
);

function ValueField({
  field,
  onChange,
}: {
  field: Field;
  onChange(text: string | null): void;
}): VNode {
  const { name, type, kind, text, isSet, fields } = field;
  const id = useId();
  const choices = kind === 'boolean' ? ['true', 'false'] : (field.values ?? []);
  const stepper = (by: 1 | -1): VNode => (
    <button
      class="button square"
      aria-label={`${by > 0 ? 'Increase' : 'Decrease'} $${name}`}
      // The arrow keys do the same in the field.
      tabIndex={-1}
      disabled={!isSet}
      onClick={() => onChange(step(text, by))}
    >
      <Icon name={by > 0 ? 'plus' : 'minus'} />
    </button>
  );

  function stepByKey(event: KeyboardEvent): void {
    if (kind !== 'number' || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    onChange(step(text, event.key === 'ArrowUp' ? 1 : -1));
  }

  return (
    <div class="field">
      <input
        type="checkbox"
        aria-label={`Give $${name} a value`}
        checked={isSet}
        onChange={() => onChange(isSet ? null : text)}
      />
      <div class="name">
        <label for={id} class="token-variable">
          ${name}
        </label>
        <small id={`${id}-type`}>
          {type === 'unknown' ? 'any' : [type, ...(fields ?? [])].join(' + ')}
        </small>
      </div>
      <div class="entry">
        <div class="joined">
          <input
            id={id}
            dir="auto"
            value={isSet ? text : ''}
            placeholder={isSet ? PLACEHOLDERS[kind] : 'No value'}
            aria-describedby={`${id}-type`}
            disabled={!isSet}
            spellcheck={false}
            autocomplete="off"
            autocapitalize="off"
            onInput={(event) => onChange(event.currentTarget.value)}
            onKeyDown={stepByKey}
          />
          {kind === 'number' && stepper(-1)}
          {kind === 'number' && stepper(1)}
          {kind === 'date' && (
            <button
              class="button"
              disabled={!isSet}
              onClick={() => onChange(new Date().toJSON().replace(/\.\d+/, ''))}
            >
              Now
            </button>
          )}
        </div>
        {choices.slice(0, MAX_CHOICES).map((choice) => (
          <button
            key={choice}
            class="chip"
            aria-pressed={isSet && choice === text}
            onClick={() => onChange(choice)}
          >
            {choice || '(empty)'}
          </button>
        ))}
      </div>
    </div>
  );
}
