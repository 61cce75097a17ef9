import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { seatOf } from '../../match/facts';
import { Loading, Message } from '../common/Message';
import { Announcer } from '../speech/Announcer';
import { currentSession } from '../state';
import { reasonWords } from '../words';
import { GameRoom } from './GameRoom';
import { useNews } from './news';
import { WaitingRoom } from './WaitingRoom';

export function MatchPage({ id }: { id: number }): JSX.Element {
  const session = currentSession();
  const match = useMemo(() => session.show(id), [session, id]);
  useEffect(() => () => session.hide(id), [session, id]);

  const seen = match.view.value;
  const gone = match.gone.value;
  const { user } = session;
  const seat = seen && seatOf(seen.info, user?.account.address);
  useNews(match, seat);
  if (gone?.reason) {
    return (
      <Message title={`Match ${id} is off`}>
        <p>{reasonWords(gone.reason)} Whatever was paid has gone back, deposits included.</p>
      </Message>
    );
  }
  if (gone) {
    return (
      <Message title={`There is no match ${id}`}>
        <p>
          It was called off, ended more than 30 days ago, or has not been created on this chain.
        </p>
      </Message>
    );
  }
  if (!seen) return <Loading />;
  const me = user && seat && { ...user, match, seat };
  return (
    <>
      {seen.table ? (
        <GameRoom key={seat} seen={seen} table={seen.table} me={me} />
      ) : (
        <WaitingRoom seen={seen} me={me} />
      )}
      <Announcer />
    </>
  );
}
