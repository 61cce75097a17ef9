import type { JSX } from 'preact';
import type { Feedback } from '../../../chain/games';
import { range } from '../../../support/random';
import { feedbackWords } from '../../speech/mastermind';
import { COLOURS, pegName } from './colours';

/** Each colour has its number on it, so that none has to be told by hue. */
export function Peg({
  colour,
  hidden,
}: {
  colour: number | undefined;
  hidden?: boolean;
}): JSX.Element {
  if (colour === undefined)
    return <span class={hidden ? 'peg covered' : 'peg hole'}>{hidden && '?'}</span>;
  return <span class={`peg ${COLOURS[colour]}`}>{colour + 1}</span>;
}

export function Pegs({
  colours,
  length,
  hidden,
}: {
  colours: number[];
  length: number;
  hidden?: boolean;
}): JSX.Element {
  const label = colours.map(pegName).join(', ') || (hidden ? 'hidden' : 'empty');
  return (
    <span class="pegs" role="img" aria-label={label}>
      {range(length).map((index) => (
        <Peg key={index} colour={colours[index]} hidden={hidden} />
      ))}
    </span>
  );
}

export function Keys({
  feedback,
  length,
}: {
  feedback: Feedback | null;
  length: number;
}): JSX.Element {
  const { exact, misplaced } = feedback ?? { exact: 0, misplaced: 0 };
  const label = feedbackWords(feedback);
  return (
    <span
      class="keys"
      role="img"
      aria-label={label}
      title={label}
      style={{ '--across': `${Math.ceil(length / 2)}` }}
    >
      {range(length).map((index) => (
        <i
          key={index}
          class={index < exact ? 'exact' : index < exact + misplaced ? 'misplaced' : undefined}
        />
      ))}
    </span>
  );
}
