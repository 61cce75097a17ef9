import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { type Point, samePoint } from '../../../chain/games';
import type { Seat } from '../../../chain/types';
import { cellsOfSea } from '../../../commitments/layout';
import { other } from '../../../match/facts';
import { chooseFleet } from '../../../match/moves';
import { cellName, chartOf } from '../../../records/battleship';
import { placementOf } from '../../../secrets/format';
import { Fault } from '../../../support/fault';
import { nameAt } from '../../match/room';
import { MoveInput } from '../MoveInput';
import type { BoardProps } from '../props';
import { Sea } from './Sea';
import { Shipyard } from './Shipyard';

export function BattleshipBoard({
  seen,
  me,
  view,
  lines,
  shown,
  playing,
  legal,
  pending,
  act,
  bottom,
  frame,
}: BoardProps<'Battleship'>): JSX.Element {
  const { options } = view;
  const saved = me?.vault.secretsOf(seen.info.id)?.battleship;
  const chart = (owner: Seat) => chartOf(owner, lines.slice(0, shown));
  const [own, theirs] = [chart(bottom), chart(other(bottom))];
  if (pending?.type === 'Fire') theirs.marks.set(cellName(pending.value), 'pending');

  // Every shot is first an aim. One chosen out of turn waits, or leaves with the user's answer.
  const aim = playing ? me?.match.aim.value : null;
  useEffect(() => {
    if (!me || !aim) return;
    const open = legal?.type === 'Fire' && legal.value.some((cell) => samePoint(cell, aim));
    if (open || theirs.marks.has(cellName(aim))) me.match.aim.value = null;
    if (open) void act({ type: 'Fire', value: aim });
  }, [aim, legal, lines]);
  const onCell = (cell: Point) => {
    if (me && !theirs.marks.has(cellName(cell)))
      me.match.aim.value = aim && samePoint(aim, cell) ? null : cell;
  };
  const onType = (text: string) => {
    const cell = cellsOfSea(options.side).find((cell) => cellName(cell) === text.toUpperCase());
    if (!cell) throw new Fault(`${text} is not a cell of this sea.`);
    if (theirs.marks.has(cellName(cell)))
      throw new Fault(`You have already fired at ${cellName(cell)}.`);
    if (me) me.match.aim.value = cell;
  };

  if (me && legal?.type === 'Commit' && !saved) {
    return frame({
      board: <Shipyard options={options} onDone={(fleet) => chooseFleet(me, options, fleet)} />,
    });
  }
  const title = (seat: Seat) =>
    seat === me?.seat ? 'Your fleet' : `${nameAt(seen.info, seat)}’s sea`;
  const board = (
    <div class="seas">
      <Sea
        title={title(other(bottom))}
        options={options}
        fleet={theirs.fleet}
        chart={theirs}
        aim={aim}
        onCell={playing ? onCell : undefined}
      />
      <Sea
        title={title(bottom)}
        options={options}
        fleet={own.fleet ?? saved?.placements.map(placementOf) ?? null}
        chart={own}
      />
    </div>
  );
  const tools = (
    <>
      {playing && <MoveInput hint="B4" play={onType} />}
      <p class="legend">
        {['pending', 'miss', 'hit', 'sunk'].map((mark) => (
          <span key={mark}>
            <i class={`cell ${mark}`} /> {mark}
          </span>
        ))}
      </p>
    </>
  );
  return frame({ board, tools });
}
