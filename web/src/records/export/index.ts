// A match as a file, with the bytes that `parlour export` writes: docs/vectors/exports holds both to it.

import type { Chain } from '../../chain/connection';
import { nicknameOf, profile } from '../../chain/queries';
import { type MatchInfo, SEATS } from '../../chain/types';
import { playerAt, playOf } from '../../match/facts';
import { readSnapshot, type Table } from '../../match/snapshot';
import { Fault } from '../../support/fault';
import { linesOf } from '../lines';
import { dateOfMatch } from './date';
import type { Subject } from './heading';
import { json } from './json';
import { battleshipParts, mastermindParts } from './json-games';
import { pgn } from './pgn';
import { sgf } from './sgf';

export interface Exported {
  extension: string;
  text: string;
}

/** PGN for chess, SGF for Go, and JSON for the others. */
export function write(subject: Subject): Exported {
  const { position, history } = subject.table;
  switch (position.type) {
    case 'Chess':
      return { extension: 'pgn', text: pgn(subject, linesOf('Chess', history)) };
    case 'Go':
      return { extension: 'sgf', text: sgf(subject, position.value, linesOf('Go', history)) };
    case 'Mastermind': {
      const parts = mastermindParts(position.value, linesOf('Mastermind', history));
      return { extension: 'json', text: json(subject, parts) };
    }
    case 'Battleship': {
      const parts = battleshipParts(position.value, linesOf('Battleship', history));
      return { extension: 'json', text: json(subject, parts) };
    }
  }
}

export async function exportMatch(chain: Chain, info: MatchInfo, shown: Table): Promise<Exported> {
  const play = playOf(info);
  if (play?.venue.type === 'Closed' && play.turn > 0 && shown.history.length === 0) {
    throw new Fault('This game’s moves were made off chain, so only its players have them.');
  }
  // The page may be showing a longer transcript than the one that the chain has judged.
  const judged = play?.venue.type === 'Submitted' ? await readSnapshot(chain, info.id, null) : null;
  const match = judged?.table ? { info: judged.info, table: judged.table } : { info, table: shown };
  const accounts = SEATS.flatMap((seat) => playerAt(info, seat)?.account ?? []);
  const [date, profiles] = await Promise.all([
    dateOfMatch(chain, match.info),
    Promise.all(accounts.map((account) => profile(chain, account))),
  ]);
  const nicknames = Object.fromEntries(profiles.map((each) => [each.account, nicknameOf(each)]));
  return write({ genesis: chain.genesis, date, nicknames, ...match });
}
