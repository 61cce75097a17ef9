import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Mastermind } from '../../../chain/games';
import { range, secureDice } from '../../../support/random';
import { Button } from '../../common/Button';
import { useKeys, useTask } from '../../common/hooks';
import { listed } from '../../speech/narrator';
import { pegName, typedColour } from './colours';
import { Peg, Pegs } from './Pegs';

interface Props {
  options: Mastermind['options'];
  title: string;
  action: string;
  /** Whether the pegs can be sent yet. They can be chosen ahead. */
  ready: boolean;
  onDone: (pegs: number[]) => Promise<void>;
}

/** Choosing a code or a guess: by click, or with digits or initials, Backspace and Enter. */
export function Composer({
  options: { pegs, colours },
  title,
  action,
  ready,
  onDone,
}: Props): JSX.Element {
  const [chosen, setChosen] = useState<number[]>([]);
  const [, start] = useTask();
  const complete = ready && chosen.length === pegs;
  const add = (colour: number) => setChosen((before) => [...before, colour].slice(0, pegs));
  const undo = () => setChosen((before) => before.slice(0, -1));
  const finish = () => {
    setChosen([]);
    return onDone(chosen);
  };
  useKeys((key, target) => {
    const colour = typedColour(key, colours);
    if (colour !== null) add(colour);
    else if (key === 'Backspace') undo();
    else if (
      key === 'Enter' &&
      complete &&
      (target.closest('.palette') || !target.closest('a, button, summary'))
    )
      void start(finish);
    else return false;
    return true;
  });
  return (
    <section class="composer" aria-label={title}>
      <h2>{title}</h2>
      <Pegs colours={chosen} length={pegs} />
      <p class="unseen" aria-live="polite">
        {`${title}, ${chosen.length} of ${pegs} pegs: ${listed(chosen.map(pegName))}`}
      </p>
      <div class="palette">
        {range(colours).map((colour) => (
          <button
            key={colour}
            type="button"
            aria-label={pegName(colour)}
            onClick={() => add(colour)}
          >
            <Peg colour={colour} />
          </button>
        ))}
      </div>
      <div class="buttons fill">
        <Button disabled={chosen.length === 0} run={undo}>
          Undo
        </Button>
        <Button run={() => setChosen(range(pegs).map(() => secureDice(colours)))}>Random</Button>
        <Button look="primary" disabled={!complete} run={finish}>
          {action}
        </Button>
      </div>
    </section>
  );
}
