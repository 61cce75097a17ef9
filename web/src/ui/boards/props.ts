import type { ComponentChildren, JSX } from 'preact';
import type { Games, Kind } from '../../chain/games';
import type { Seat } from '../../chain/types';
import type { Line } from '../../records/lines';
import type { RoomProps } from '../match/room';

export interface Parts {
  board: ComponentChildren;
  /** What the player may have to answer. A phone keeps it in view with the board. */
  prompt?: ComponentChildren;
  /** What can wait for a scroll. */
  tools?: ComponentChildren;
}

/** Lays out a board, and the controls that go beside it. */
export type Frame = (parts: Parts) => JSX.Element;

export interface BoardProps<K extends Kind> extends RoomProps {
  /** The latest position. */
  view: Games[K]['view'];
  lines: Line<K>[];
  /** How many of the lines to show. */
  shown: number;
  /** Whether the user is a player, looking at the latest position of a game in play. */
  playing: boolean;
  /** What the user may do right now, as the chain lists it. */
  legal: Games[K]['legal'] | null;
  pending: Games[K]['action'] | null;
  act: (action: Games[K]['action']) => Promise<void>;
  bottom: Seat;
  frame: Frame;
}
