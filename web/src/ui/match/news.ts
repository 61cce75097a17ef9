import { useEffect } from 'preact/hooks';
import type { Seat } from '../../chain/types';
import type { Follower } from '../../match/follower';
import { happenings } from '../../match/happenings';
import { cueFor } from '../alerts/cues';
import { sound } from '../alerts/sounds';
import { announce } from '../speech/Announcer';
import { newsWords } from '../speech/game';
import { whoFor } from './room';

/** Lets the user hear what happens in the match on screen, in sounds and in words. */
export function useNews(match: Follower, seat: Seat | null): void {
  useEffect(() => {
    let before = match.view.peek();
    return match.view.subscribe((now) => {
      const news = before && now ? happenings(before, now, seat) : [];
      before = now;
      if (!now) return;
      const cue = cueFor(news, now.table, seat);
      if (cue) sound(cue);
      const who = whoFor(now.info, seat);
      for (const happening of news) announce(newsWords(happening, now, seat, who));
    });
  }, [match, seat]);
  useEffect(() => match.pending.subscribe((move) => move && sound('move')), [match]);
}
