// What is unusual in a match's terms, and whom that favours, in a player's words.

import type { MatchInfo, Seat } from '../../chain/types';
import { other, windowOf } from '../../match/facts';
import { FAVOURS, KOMI, MASTERMIND, type Unusual, unusual } from '../../match/standard';
import { counted, span } from '../words';

type Terms = Pick<MatchInfo, 'game' | 'clock' | 'first'>;

function termWords(term: Unusual, { game, clock }: Terms): string {
  if (term === 'ShortClock')
    return `Only ${span(windowOf(clock))} ${clock.type === 'Bank' ? 'to start with' : 'for a move'}`;
  if (term === 'SmallIncrement') return 'Adding less time than a move takes to reach the chain';
  if (game.type === 'Go') {
    if (term === 'Handicap') return `A handicap of ${counted(game.value.handicap, 'stone')}`;
    return `A komi of ${game.value.komi / 2}, instead of ${KOMI.least / 2} to ${KOMI.most / 2},`;
  }
  if (game.type === 'Mastermind') {
    const { pegs, colours, guesses, bonus, disputeWindow } = game.value;
    if (term === 'Code')
      return `A code of ${pegs} pegs in ${colours} colours, instead of ${MASTERMIND.pegs} in ${MASTERMIND.colours},`;
    if (term === 'Scoring')
      return `Having ${counted(guesses, 'guess', 'guesses')} and a bonus of ${bonus}, instead of ${MASTERMIND.guesses} and ${MASTERMIND.bonus},`;
    return `A dispute window set as low as ${span(disputeWindow)}`;
  }
  return 'A fleet that may be found so soon that the first shot decides';
}

function gainerWords(term: Unusual, { first }: Terms, name: (seat: Seat) => string): string {
  const favours = FAVOURS[term];
  if (favours === 'Faster') return 'the faster connection, or a program';
  if (favours === 'Neither') return 'neither seat, but whoever chose it may have practised it';
  if (first === 'Toss') return `whoever ${favours === 'Starter' ? 'wins' : 'loses'} the toss`;
  return name(favours === 'Starter' ? first : other(first));
}

/** A sentence for each unusual term. */
export function unusualWords(info: Terms, name: (seat: Seat) => string): string[] {
  return unusual(info).map(
    (term) => `${termWords(term, info)} favours ${gainerWords(term, info, name)}.`,
  );
}
