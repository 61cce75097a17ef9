import type { JSX } from 'preact';
import { watchable } from '../../match/watchable';
import { useRead } from '../common/hooks';
import { Loading } from '../common/Message';
import { currentSession } from '../state';
import { MatchRow } from './MatchRow';

const REST_MS = 10_000;

export function LiveGames(): JSX.Element {
  const own = currentSession().live.value.map(({ id }) => id);
  const games = useRead((chain) => watchable(chain, own), own.join(), REST_MS);
  return (
    <section class="card" aria-label="Games in progress">
      <h2>Games in progress</h2>
      {!games && <Loading />}
      {games?.length === 0 && <p class="empty">There is no game to watch just now.</p>}
      {games?.map((info) => (
        <MatchRow key={info.id} info={info} badge="Watch" />
      ))}
    </section>
  );
}
