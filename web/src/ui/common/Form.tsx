import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../support/fault';
import { useTask } from './hooks';

/** Gives the text of a form's field by its name. */
export type Fields = (name: string) => string;

interface Props {
  submit: (fields: Fields, form: HTMLFormElement) => unknown;
  action: string;
  /** Puts the button beside the one field. */
  inline?: boolean;
  disabled?: boolean;
  children: ComponentChildren;
}

/** A form that shows its own failure, and keeps what was typed. */
export function Form({ submit, action, inline, disabled, children }: Props): JSX.Element {
  const [problem, setProblem] = useState('');
  const [busy, start] = useTask((error) => setProblem(messageOf(error)));
  const onSubmit = (event: JSX.TargetedSubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    const form = event.currentTarget;
    const data = new FormData(form);
    setProblem('');
    void start(() => submit((name) => String(data.get(name) ?? '').trim(), form));
  };
  return (
    <form class={inline ? 'form inline' : 'form'} onSubmit={onSubmit} autocomplete="off">
      {children}
      <button class={inline ? 'button' : 'button primary'} disabled={disabled} aria-busy={busy}>
        {action}
      </button>
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
    </form>
  );
}

interface FieldProps {
  label: string;
  name: string;
  initial?: string | number;
}

export function TextField({
  label,
  name,
  initial,
  hint,
  optional,
}: FieldProps & { hint?: string; optional?: boolean }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        name={name}
        defaultValue={`${initial ?? ''}`}
        placeholder={hint}
        required={!optional}
        autocapitalize="none"
        spellcheck={false}
      />
    </label>
  );
}

export function NumberField({
  label,
  name,
  initial,
  ...bounds
}: FieldProps & { min: number; max: number; step?: number }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input type="number" name={name} defaultValue={`${initial}`} required {...bounds} />
    </label>
  );
}

interface SelectProps extends FieldProps {
  choices: (readonly [value: string, text: string])[];
  onChoose?: (value: string) => void;
}

export function SelectField({ label, name, initial, choices, onChoose }: SelectProps): JSX.Element {
  const [value, setValue] = useState(`${initial ?? choices[0]?.[0]}`);
  const choose = (chosen: string) => {
    setValue(chosen);
    onChoose?.(chosen);
  };
  return (
    <label class="field">
      <span>{label}</span>
      <select
        name={name}
        aria-label={label}
        value={value}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

interface CheckProps {
  label: string;
  name: string;
  hint: string;
  /** Left out, the box starts empty and keeps its own state. */
  checked?: boolean;
  onToggle?: (checked: boolean) => void;
}

export function CheckField({ label, name, hint, checked, onToggle }: CheckProps): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        name={name}
        checked={checked}
        onChange={(event) => onToggle?.(event.currentTarget.checked)}
      />
      <span>
        {label}
        <small>{hint}</small>
      </span>
    </label>
  );
}
