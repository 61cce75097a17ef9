import type { JSX } from 'preact';

interface Props<T> {
  label: string;
  options: T[];
  chosen: T;
  words: (option: T) => string;
  choose: (option: T) => void;
  disabled?: boolean;
}

/** A choice outside a form, whose options say what it is for. */
export function Picker<T>({
  label,
  options,
  chosen,
  words,
  choose,
  disabled,
}: Props<T>): JSX.Element {
  return (
    <select
      class="picker"
      aria-label={label}
      title={label}
      value={options.indexOf(chosen)}
      disabled={disabled}
      onChange={(event) => choose(options[event.currentTarget.selectedIndex] as T)}
    >
      {options.map((option, index) => (
        <option key={index} value={index}>
          {words(option)}
        </option>
      ))}
    </select>
  );
}
