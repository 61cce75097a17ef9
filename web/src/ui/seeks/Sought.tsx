import type { JSX } from 'preact';
import type { SeekTerms } from '../../chain/seeks';
import { unusualWords } from '../match/unusual';
import { Unusual } from '../match/UnusualTerms';
import { clockWords, offChainWords, optionWords, stakeWords } from '../words';

/** A seek's terms, in full. */
export function Sought({ terms }: { terms: SeekTerms }): JSX.Element {
  const { game, clock, stake, offChain } = terms;
  const details = [
    'Rated',
    offChain ? offChainWords(clock) : clockWords(clock),
    game.type !== 'Chess' && optionWords(terms, true),
  ];
  return (
    <span class="row-terms sought">
      <span>
        <b>{game.type}</b> · {stakeWords(stake)}
      </span>
      <small>{details.filter(Boolean).join(' · ')}</small>
      <Unusual sentences={unusualWords({ game, clock, first: 'Toss' }, String)} />
    </span>
  );
}
