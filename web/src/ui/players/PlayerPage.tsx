import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { findAccount } from '../../accounts/lookup';
import type { Chain } from '../../chain/connection';
import { matchesOf, MATCH_PAGE, profile } from '../../chain/queries';
import type { MatchInfo, Profile } from '../../chain/types';
import { seatOf, winnerOf } from '../../match/facts';
import { hasCode } from '../../support/fault';
import { Button } from '../common/Button';
import { useRead } from '../common/hooks';
import { Loading, Message } from '../common/Message';
import { CreateDialog } from '../lobby/CreateDialog';
import { MatchRow } from '../lobby/MatchRow';
import { leaderboardLink } from '../routes';
import { currentSession } from '../state';
import { OwnAccount } from './OwnAccount';
import { Avatar } from './PlayerName';
import { labelFrom, ratingWords } from './profiles';

const PAGE = 20;

async function playerNamed(chain: Chain, name: string): Promise<Profile | null> {
  try {
    return await profile(chain, await findAccount(chain, name));
  } catch (error) {
    if (hasCode(error, 'NoPlayer')) return null;
    throw error;
  }
}

export function PlayerPage({ name }: { name: string }): JSX.Element {
  const { user } = currentSession();
  const [challenging, setChallenging] = useState(false);
  const player = useRead((chain) => playerNamed(chain, name), name);
  if (player === undefined) return <Loading />;
  if (!player)
    return (
      <Message title="No such player">
        <p>Nobody has that address or nickname.</p>
      </Message>
    );
  const { account } = player;
  const label = labelFrom(account, player);
  const own = user?.account.address === account;
  return (
    <div class="page narrow">
      <header class="profile">
        <Avatar account={account} label={label} />
        <div>
          <h1>{label ?? 'Anonymous'}</h1>
          <p class="address">{account}</p>
        </div>
        {!own && (
          <Button look="primary" run={() => setChallenging(true)}>
            Challenge
          </Button>
        )}
      </header>
      <section class="ratings" aria-label="Ratings">
        {player.ratings.map((rating) => {
          const { wins, draws, losses } = rating.standing;
          const rated = wins + draws + losses > 0;
          return (
            <a key={rating.kind} class="card" href={leaderboardLink(rating.kind)}>
              <span>{rating.kind}</span>
              <b>{rated ? ratingWords(rating) : '–'}</b>
              <small>
                {rated ? `${wins} won, ${draws} drawn, ${losses} lost` : 'No rated match yet'}
              </small>
            </a>
          );
        })}
      </section>
      {own && <OwnAccount user={user} player={player} />}
      <Matches account={account} />
      {challenging && (
        <CreateDialog kind="Chess" invitee={account} onClose={() => setChallenging(false)} />
      )}
    </div>
  );
}

function verdictFor(account: string, info: MatchInfo): string {
  if (info.phase.type !== 'Finished') return info.phase.type === 'Open' ? 'Open' : 'In play';
  const { outcome } = info.phase.value;
  if (outcome.verdict.type !== 'Win') return outcome.verdict.type === 'Draw' ? 'Drawn' : 'Refunded';
  return winnerOf(outcome) === seatOf(info, account) ? 'Won' : 'Lost';
}

/** An unlisted match is for whoever has its link, so a profile must not give it away. */
function isUnlisted({ phase }: MatchInfo): boolean {
  return phase.type === 'Open' && phase.value.opponent.type === 'Unlisted';
}

function Matches({ account }: { account: string }): JSX.Element {
  const [count, setCount] = useState(PAGE);
  const read = (chain: Chain) =>
    Promise.all([
      matchesOf(chain, account, 'Live', MATCH_PAGE),
      matchesOf(chain, account, 'Finished', count),
    ]);
  const [live, finished] = useRead(read, `${account}/${count}`, 3_000) ?? [];
  const all = live &&
    finished && [...live.items.filter((info) => !isUnlisted(info)), ...finished.items];
  return (
    <section class="card" aria-label="Matches">
      <h2>Matches</h2>
      {!all && <Loading />}
      {all?.length === 0 && <p class="empty">No matches in the last 30 days.</p>}
      {all?.map((info) => {
        const verdict = verdictFor(account, info);
        return (
          <MatchRow
            key={info.id}
            info={info}
            viewer={account}
            badge={verdict}
            urgent={verdict === 'Won'}
          />
        );
      })}
      {finished && finished.next !== null && (
        <Button look="quiet" run={() => setCount(count + PAGE)}>
          Show more
        </Button>
      )}
    </section>
  );
}
