// Every phase that a match can be left in, and the way there. The released `parlour` makes every
// play key and secret, so whoever finishes a match needs what it saved.

import { STAKE } from '../src/match';
import { RELEASED, type Build } from './builds';
import { BATTLESHIP, CHESS, DAY, GO, MASTERMIND, type Script } from './games';
import type { Condition, Table } from './table';

export interface Scene {
  phase: string;
  games: Script[];
  prepare(table: Table, finisher: Build): Promise<unknown>;
  /** The step that starts a short deadline. It waits until every match has been prepared. */
  trigger?(table: Table): Promise<unknown>;
  holds: Condition;
  /** Whether the first payment has stopped standing by the time of the second. */
  lapses?: true;
}

const ALL = [CHESS, GO, MASTERMIND, BATTLESHIP];

/** The codes `1234` and `4321` of the script, and a guess that is neither. */
const [FIRST_CODE, SECOND_CODE, MISS] = [
  [0, 1, 2, 3],
  [3, 2, 1, 0],
  [0, 0, 0, 0],
];

const inTurn =
  (turn: number): Condition =>
  ({ phase }) =>
    phase.playing?.play.turn === turn;
const hasStatus =
  (name: string): Condition =>
  ({ status }) =>
    status && name in status;
const isAt =
  (venue: string): Condition =>
  ({ phase }) =>
    phase.playing && venue in phase.playing.play.venue;
const isHalfPaid: Condition = ({ phase }) => phase.paying?.paid === 'Creator';
const isHalfCommitted: Condition = ({ phase }) => phase.toss?.toss.committing?.challenger;
const isHalfRevealed: Condition = ({ phase }) => phase.toss?.toss.revealing?.secrets.creator;

export async function agree(table: Table, terms?: Parameters<Table['create']>[0]): Promise<void> {
  await table.create(terms);
  await table.call('challenger', 'joinMatch', STAKE);
}

async function commitHalfOfToss(table: Table): Promise<void> {
  await agree(table, { first: 'Toss' });
  await table.advance({ creator: [] }, isHalfPaid);
  await table.advance({ challenger: [] }, isHalfCommitted);
}

/** Both type their next lines. The creator is the one who starts. */
function play(table: Table, first: number, second: number, isReached: Condition): Promise<void> {
  const typed = { creator: table.take('first', first), challenger: table.take('second', second) };
  return table.advance(typed, isReached);
}

async function playOpening(table: Table): Promise<void> {
  const { first, second, turn } = table.script.opening;
  await agree(table);
  await play(table, first, second, inTurn(turn));
}

async function playOpeningOffChain(table: Table, clock?: unknown): Promise<void> {
  const { first, second, turn } = table.script.opening;
  await agree(table, { clock });
  table.goOffChain();
  await play(table, first, second, (info) => {
    return isAt('channel')(info) && table.signedEntries('creator') === turn;
  });
}

async function breakFirstCode(table: Table): Promise<void> {
  await playOpening(table);
  table.take('second', 1);
  await table.act('challenger', 'mastermindGuess', FIRST_CODE);
}

async function fire(table: Table, column: number): Promise<void> {
  table.take('first', 1);
  await table.act('creator', 'battleshipFire', { column, row: 0 });
}

export const SCENES: Scene[] = [
  {
    phase: 'open',
    games: ALL,
    prepare: (table) => table.create({ first: 'Toss' }),
    holds: ({ phase }) => phase.open,
  },
  {
    phase: 'negotiating',
    games: ALL,
    async prepare(table) {
      await agree(table, { stake: 2n * STAKE });
      table.answers.creator.push('yes');
    },
    holds: ({ phase }) => phase.negotiating,
  },
  {
    phase: 'unpaid',
    games: ALL,
    prepare: (table) => agree(table),
    holds: ({ phase }) => phase.paying?.paid === null,
  },
  {
    phase: 'half paid',
    games: ALL,
    async prepare(table) {
      await agree(table);
      await table.advance({ creator: [] }, isHalfPaid);
      await table.call('creator', 'startAfkCheck');
    },
    holds: isHalfPaid,
  },
  {
    phase: 'half paid, long ago',
    games: [CHESS],
    async prepare(table) {
      await agree(table, { clock: { OnRequest: { window: 60 } } });
      await table.advance({ creator: [] }, isHalfPaid);
    },
    holds: isHalfPaid,
    lapses: true,
  },
  {
    phase: 'committing to the toss',
    games: ALL,
    prepare: commitHalfOfToss,
    holds: isHalfCommitted,
  },
  {
    phase: 'revealing the toss',
    games: ALL,
    prepare: commitHalfOfToss,
    trigger: (table) => table.advance({ creator: [] }, isHalfRevealed),
    holds: isHalfRevealed,
  },
  { phase: 'in play', games: ALL, prepare: playOpening, holds: hasStatus('turn') },
  {
    phase: 'answer due',
    games: [BATTLESHIP],
    async prepare(table) {
      await playOpening(table);
      await fire(table, 0);
    },
    holds: inTurn(2),
  },
  {
    phase: 'reveal due',
    games: [MASTERMIND],
    prepare: breakFirstCode,
    trigger: (table) => table.act('creator', 'mastermindFeedback', FIRST_CODE, 4, 0),
    holds: hasStatus('reveal'),
  },
  {
    phase: 'proof due after a sinking',
    games: [BATTLESHIP],
    async prepare(table) {
      await playOpening(table);
      await play(table, 1, 1, inTurn(5));
      await fire(table, 1);
    },
    trigger: (table) => table.advance({ challenger: [] }, hasStatus('proof')),
    holds: hasStatus('proof'),
  },
  {
    phase: 'proof due after a resignation',
    games: [MASTERMIND, BATTLESHIP],
    async prepare(table) {
      await playOpening(table);
      table.ending = { winner: 'first', reason: 'resignation' };
    },
    trigger: (table) => table.call('challenger', 'resign'),
    holds: hasStatus('proof'),
  },
  {
    phase: 'dispute window between rounds',
    games: [MASTERMIND],
    prepare: breakFirstCode,
    trigger: (table) => table.advance({ creator: [] }, hasStatus('turnAfterWindow')),
    holds: hasStatus('turnAfterWindow'),
  },
  {
    phase: 'dispute window after a lie',
    games: [MASTERMIND],
    async prepare(table) {
      await playOpening(table);
      await table.act('challenger', 'mastermindGuess', MISS);
      await table.act('creator', 'mastermindFeedback', MISS, 0, 0);
      await table.act('challenger', 'mastermindGuess', FIRST_CODE);
      table.ending = { winner: 'second', reason: 'false_feedback' };
    },
    trigger: (table) => table.advance({ creator: [] }, hasStatus('turnAfterWindow')),
    holds: hasStatus('turnAfterWindow'),
  },
  {
    phase: 'last dispute window',
    games: [MASTERMIND],
    async prepare(table) {
      await playOpening(table);
      await play(table, 1, 2, inTurn(7));
      await table.act('creator', 'mastermindGuess', SECOND_CODE);
    },
    trigger: (table) => table.advance({ challenger: [] }, hasStatus('closing')),
    holds: hasStatus('closing'),
  },
  {
    phase: 'channel open',
    games: [CHESS, GO],
    prepare: (table) => playOpeningOffChain(table),
    holds: isAt('channel'),
  },
  {
    phase: 'transcript submitted',
    games: [CHESS, GO],
    // The released client can't accept a transcript, so its window must be short enough to sit out.
    prepare: (table, finisher) =>
      playOpeningOffChain(
        table,
        finisher === RELEASED ? { OnRequest: { window: 600 } } : undefined,
      ),
    trigger: (table) => table.advance({ creator: ['afk'] }, isAt('submitted')),
    holds: isAt('submitted'),
  },
  {
    phase: "AFK check after a transcript's window",
    games: [CHESS],
    async prepare(table) {
      await playOpeningOffChain(table, { OnRequest: { window: DAY } });
      await table.advance({ creator: ['afk'] }, isAt('submitted'));
      await table.sitOutWindow();
      await table.call('challenger', 'startAfkCheck');
    },
    holds: (info) => isAt('submitted')(info) && info.timing.timeLeft.creator,
  },
  {
    phase: 'finished',
    games: ALL,
    async prepare(table) {
      await agree(table);
      await table.finish(RELEASED);
    },
    holds: ({ phase }) => phase.finished,
  },
];
