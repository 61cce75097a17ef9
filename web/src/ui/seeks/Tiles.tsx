import type { JSX } from 'preact';
import type { Kind } from '../../chain/games';
import { matchDeposit } from '../../chain/queries';
import { hasSeeks, type Seek } from '../../chain/seeks';
import { sameTerms } from '../../seeks/terms';
import { chips } from '../../support/amounts';
import { useTask } from '../common/hooks';
import { Picker } from '../common/Picker';
import { reachChoice, stakeChoice } from '../lobby/choices';
import { nameOf } from '../players/profiles';
import { currentSession } from '../state';
import { clockWords, optionWords, reachWords, stakeWords } from '../words';
import { seek } from './seeking';
import { termsOf, type Tile, TILES } from './tiles';

/** What every tile seeks with, and what a tap commits the user to. */
export function TileChoices(): JSX.Element {
  const { chain } = currentSession();
  const stake = stakeChoice.chosen.value;
  if (!hasSeeks(chain)) {
    return (
      <p class="note">
        The tiles need an upgrade that this chain has yet to get. Until then, use New match or join
        an open one. Every game is rated, even with a bot.
      </p>
    );
  }
  const deposit = `a deposit of ${chips(matchDeposit(chain))}`;
  return (
    <div class="tile-choices">
      <div class="tabs" role="group" aria-label="Stake">
        {stakeChoice.options.map((option) => (
          <button
            key={option}
            type="button"
            aria-pressed={option === stake}
            onClick={() => stakeChoice.choose(option)}
          >
            {stakeWords(option)}
          </button>
        ))}
      </div>
      <Picker
        label="Ratings to seek"
        options={reachChoice.options}
        chosen={reachChoice.chosen.value}
        words={reachWords}
        choose={reachChoice.choose}
      />
      <small>
        One tap seeks an opponent. It holds {stake > 0n && `your stake of ${chips(stake)} and `}
        {deposit}, and lends a play key the fees. Every game is rated, even with a bot.
      </small>
    </div>
  );
}

export function Tiles({ kind, waiting }: { kind: Kind; waiting: Seek[] }): JSX.Element {
  return (
    <div class="tiles">
      {TILES[kind].map((tile) => (
        <TileButton key={tile.name} tile={tile} waiting={waiting} />
      ))}
    </div>
  );
}

function TileButton({ tile, waiting }: { tile: Tile; waiting: Seek[] }): JSX.Element {
  const { chain, seeker } = currentSession();
  const terms = termsOf(tile, stakeChoice.chosen.value);
  const [busy, start] = useTask();
  const own = seeker?.seeks.value.find((seek) => sameTerms(seek.terms, terms));
  const here = waiting.filter((seek) => sameTerms(seek.terms, terms));
  const tap = () => (own ? seeker?.withdraw(own) : seek(terms, reachChoice.chosen.peek()));
  return (
    <button
      type="button"
      class="tile"
      title={optionWords(tile, true)}
      disabled={!hasSeeks(chain)}
      aria-pressed={own !== undefined || busy}
      onClick={() => start(tap)}
    >
      <b>{tile.name}</b> <small>{clockWords(tile.clock)}</small>{' '}
      <small class={terms.stake > 0n ? 'staked' : ''}>
        {hasSeeks(chain) ? stakeWords(terms.stake) : 'Needs upgrade'}
      </small>{' '}
      <Company own={own !== undefined} seeks={here} />
    </button>
  );
}

function Company({ own, seeks }: { own: boolean; seeks: Seek[] }): JSX.Element | null {
  const [first] = seeks;
  if (own) return <span class="company">Seeking…</span>;
  if (!first) return null;
  return (
    <span class="company" title={first.player}>
      <span>{nameOf(first.player)}</span> {seeks.length > 1 ? `+${seeks.length - 1}` : first.rating}
      <span class="unseen"> waiting</span>
    </span>
  );
}
