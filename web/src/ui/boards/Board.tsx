import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Action, Kind } from '../../chain/games';
import type { Seat } from '../../chain/types';
import { act } from '../../match/moves';
import type { Table } from '../../match/snapshot';
import { linesOf } from '../../records/lines';
import { complain } from '../../support/notices';
import { onDemand } from '../common/OnDemand';
import type { RoomProps } from '../match/room';
import type { BoardProps, Frame } from './props';

/** The clocks and the buttons don't wait for the board. */
const framed = (board: JSX.Element, { frame }: { frame: Frame }) => frame({ board });

const BOARDS: { [K in Kind]: (props: BoardProps<K>) => JSX.Element } = {
  Chess: onDemand('ChessBoard', () => import('./chess/ChessBoard'), framed),
  Go: onDemand('GoBoard', () => import('./go/GoBoard'), framed),
  Mastermind: onDemand('MastermindBoard', () => import('./mastermind/MastermindBoard'), framed),
  Battleship: onDemand('BattleshipBoard', () => import('./battleship/BattleshipBoard'), framed),
};

interface Props extends RoomProps {
  table: Table;
  bottom: Seat;
  /** How many lines of the history to show, while the user steps through it. */
  past: number | null;
  frame: Frame;
}

export function Board({ seen, table, me, bottom, past, frame }: Props): JSX.Element {
  const kind = table.position.type;
  const lines = useMemo(() => linesOf(kind, table.history), [table.history]);
  const playing = me !== null && past === null && seen.info.phase.type === 'Playing';
  const sent = playing ? me.match.pending.value : null;
  const pending = sent?.turn === table.turn ? sent.action.value : null;
  const legal = playing && !pending ? (table.legal[me.seat]?.value ?? null) : null;
  // The position, the history and the legal actions of one match are all of one game.
  const OfThisGame = BOARDS[kind] as (props: BoardProps<Kind>) => JSX.Element;
  const onAct = async (value: Action['value']) => {
    if (me) await act(me, seen, { type: kind, value } as Action).catch(complain);
  };
  return (
    <OfThisGame
      {...{ seen, me, lines, playing, legal, pending, bottom, frame }}
      view={table.position.value}
      shown={past ?? lines.length}
      act={onAct}
    />
  );
}
