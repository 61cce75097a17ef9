import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { houseBot } from '../../accounts/house';
import { type Kind, KINDS } from '../../chain/games';
import { openMatches } from '../../chain/queries';
import { awaits } from '../../match/attention';
import { seatOf } from '../../match/facts';
import { createMatch } from '../../match/lobby';
import type { Snapshot } from '../../match/snapshot';
import { Cautions } from '../club/Cautions';
import { Button } from '../common/Button';
import { useRead } from '../common/hooks';
import { Loading } from '../common/Message';
import { Champions } from '../players/Leaderboard';
import { openMatch } from '../routes';
import { asUser, currentSession } from '../state';
import { CreateDialog } from './CreateDialog';
import { GameArt } from './GameArt';
import { JoinDialog } from './JoinDialog';
import { LiveGames } from './LiveGames';
import { MatchRow } from './MatchRow';
import { botTerms } from './terms';

const PER_GAME = 10;

const BLURBS: Record<Kind, string> = {
  Chess: 'The full laws, to the last draw.',
  Go: 'Surround more of the board.',
  Mastermind: 'Break their code in fewer guesses.',
  Battleship: 'Find and sink a hidden fleet.',
};

export function Lobby(): JSX.Element {
  const { chain } = currentSession();
  const [dialog, setDialog] = useState<Kind | 'join' | null>(null);
  const close = () => setDialog(null);
  return (
    <div class="page">
      <header class="welcome">
        <h1>{chain.club ? <bdi>{chain.club.name}</bdi> : 'Take a seat.'}</h1>
        <p>
          The chain holds both stakes, checks every move and pays the winner. Every game is rated,
          even with a bot.
        </p>
      </header>
      <div class="games">
        {KINDS.map((kind) => (
          <GameCard key={kind} kind={kind} onNew={() => setDialog(kind)} />
        ))}
      </div>
      <div class="columns">
        <div class="stack">
          <OwnMatches />
          <OpenMatches onJoin={() => setDialog('join')} />
          <LiveGames />
        </div>
        <Champions />
      </div>
      <Cautions />
      {dialog === 'join' ? (
        <JoinDialog onClose={close} />
      ) : (
        dialog && <CreateDialog kind={dialog} onClose={close} />
      )}
    </div>
  );
}

function GameCard({ kind, onNew }: { kind: Kind; onNew: () => void }): JSX.Element {
  const bot = houseBot(currentSession().chain, kind);
  const play = (bot: string) =>
    asUser(async (user) => openMatch(await createMatch(user, botTerms(kind, bot))));
  return (
    <section class="card game" aria-label={kind}>
      <GameArt kind={kind} />
      <h2>{kind}</h2>
      <p class="aside">{BLURBS[kind]}</p>
      <div class="buttons">
        {bot && (
          <Button look="primary" run={() => play(bot)}>
            Play the bot
          </Button>
        )}
        <Button look={bot ? undefined : 'primary'} run={onNew}>
          New match
        </Button>
      </div>
    </section>
  );
}

function OwnMatches(): JSX.Element | null {
  const { user, live, invitations } = currentSession();
  if (!user) return null;
  const me = user.account.address;
  const isMyTurn = (seen: Snapshot) => awaits(seen, seatOf(seen.info, me) ?? 'Creator');
  const matches = live.value
    .flatMap(({ view }) => view.value ?? [])
    .sort((one, other) => +isMyTurn(other) - +isMyTurn(one));
  return (
    <section class="card" aria-label="Your matches">
      <h2>Your matches</h2>
      {invitations.value.map((info) => (
        <MatchRow key={info.id} info={info} viewer={me} badge="Invitation" urgent />
      ))}
      {matches.map((seen) => {
        const idle = seen.table ? 'Their turn' : 'Waiting';
        return (
          <MatchRow
            key={seen.info.id}
            info={seen.info}
            viewer={me}
            badge={isMyTurn(seen) ? 'Your turn' : idle}
            urgent={isMyTurn(seen)}
          />
        );
      })}
      {matches.length + invitations.value.length === 0 && (
        <p class="empty">Nothing in play. Pick a game above; finished ones are in your profile.</p>
      )}
    </section>
  );
}

function OpenMatches({ onJoin }: { onJoin: () => void }): JSX.Element {
  const me = currentSession().user?.account.address;
  const [count, setCount] = useState(PER_GAME);
  const pages = useRead(
    (chain) => Promise.all(KINDS.map((kind) => openMatches(chain, kind, count))),
    `${count}`,
  );
  const matches = pages
    ?.flatMap(({ items }) => items)
    .filter(({ creator }) => creator.account !== me);
  return (
    <section class="card" aria-label="Open matches">
      <header>
        <h2>Open matches</h2>
        <Button look="quiet" run={onJoin}>
          Find a match
        </Button>
      </header>
      {!matches && <Loading />}
      {matches?.length === 0 && (
        <p class="empty">
          Nobody is waiting for an opponent. Create a match, and it shows here for others.
        </p>
      )}
      {matches
        ?.sort((one, other) => other.id - one.id)
        .map((info) => (
          <MatchRow key={info.id} info={info} badge="Join" />
        ))}
      {pages?.some(({ next }) => next !== null) && (
        <Button look="quiet" run={() => setCount(count * 2)}>
          Show more
        </Button>
      )}
    </section>
  );
}
