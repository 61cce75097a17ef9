import type { JSX } from 'preact';
import { Form, TextField } from '../common/Form';

/** Playing by keyboard. `play` throws for a move that can't be made, and the text then stays. */
export function MoveInput({
  hint,
  play,
}: {
  hint: string;
  play: (text: string) => void;
}): JSX.Element {
  return (
    <Form
      inline
      action="Play"
      submit={(fields, form) => {
        play(fields('move'));
        form.reset();
      }}
    >
      <TextField label="Type a move" name="move" hint={hint} />
    </Form>
  );
}
