import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Kind, KINDS } from '../../chain/games';
import { leaderboard } from '../../chain/queries';
import { Button } from '../common/Button';
import { useRead } from '../common/hooks';
import { Loading } from '../common/Message';
import { leaderboardLink, playerLink } from '../routes';
import { PlayerName } from './PlayerName';
import { ratingWords } from './profiles';

const PAGE = 50;
const REST_MS = 5_000;

export function Leaderboard({ kind }: { kind: Kind }): JSX.Element {
  const [count, setCount] = useState(PAGE);
  const players = useRead((chain) => leaderboard(chain, kind), kind, REST_MS);
  return (
    <div class="page narrow">
      <h1>Leaderboard</h1>
      <nav class="tabs" aria-label="Game">
        {KINDS.map((game) => (
          <a
            key={game}
            href={leaderboardLink(game)}
            aria-current={game === kind ? 'page' : undefined}
          >
            {game}
          </a>
        ))}
      </nav>
      <section class="card">
        {!players && <Loading />}
        {players?.length === 0 && (
          <p class="empty">Nobody is rated in {kind} yet. Finish a match to be the first.</p>
        )}
        {!!players?.length && (
          <table class="standings">
            <thead>
              <tr>
                <th>#</th>
                <th class="wide">Player</th>
                <th>Rating</th>
                <th>Won</th>
                <th>Drawn</th>
                <th>Lost</th>
              </tr>
            </thead>
            <tbody>
              {players.slice(0, count).map((player, index) =>
                player.ratings.map((rating) => (
                  <tr key={player.account}>
                    <td>{index + 1}</td>
                    <td class="wide">
                      <a href={playerLink(player.account)}>
                        <PlayerName account={player.account} profile={player} />
                      </a>
                    </td>
                    <td>
                      <b>{ratingWords(rating)}</b>
                    </td>
                    <td>{rating.standing.wins}</td>
                    <td>{rating.standing.draws}</td>
                    <td>{rating.standing.losses}</td>
                  </tr>
                )),
              )}
            </tbody>
          </table>
        )}
        {players && players.length > count && (
          <Button look="quiet" run={() => setCount(count + PAGE)}>
            Show more
          </Button>
        )}
      </section>
      <p class="aside">
        Ratings are Elo, from 1500. A question mark means provisional: fewer than ten rated matches.
      </p>
    </div>
  );
}

/** The best player of each game, for the lobby. */
export function Champions(): JSX.Element {
  const boards = useRead(
    (chain) => Promise.all(KINDS.map((kind) => leaderboard(chain, kind))),
    'all',
    6 * REST_MS,
  );
  const leaders = (boards ?? []).flatMap(([best]) =>
    best ? best.ratings.map((rating) => ({ best, rating })) : [],
  );
  return (
    <section class="card" aria-label="Top players">
      <h2>Top players</h2>
      {!boards && <Loading />}
      {boards && leaders.length === 0 && <p class="empty">Nobody is rated yet.</p>}
      {leaders.map(({ best, rating }) => (
        <a key={rating.kind} class="row" href={leaderboardLink(rating.kind)}>
          <PlayerName account={best.account} profile={best} />
          <span class="row-end">
            <b>{ratingWords(rating)}</b>
            <small>{rating.kind}</small>
          </span>
        </a>
      ))}
    </section>
  );
}
