import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Battleship, Placement, Point } from '../../../chain/games';
import { cellsOfSea, shipAt } from '../../../commitments/layout';
import { cellName, type Chart } from '../../../records/battleship';
import { range } from '../../../support/random';

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Props {
  title: string;
  options: Battleship['options'];
  fleet: Placement[] | null;
  chart?: Chart;
  aim?: Point | null;
  selected?: number;
  onCell?: (cell: Point) => void;
  onDrag?: (from: Point, to: Point) => void;
}

/** One player's sea. It is one stop for the Tab key, and the arrows move within it. */
export function Sea({
  title,
  options,
  fleet,
  chart,
  aim,
  selected,
  onCell,
  onDrag,
}: Props): JSX.Element {
  const { side, ships } = options;
  const cells = cellsOfSea(side);
  const [focus, setFocus] = useState(0);
  const [grabbed, setGrabbed] = useState<Point | null>(null);

  const onKeyDown = (event: JSX.TargetedKeyboardEvent<HTMLDivElement>) => {
    const [arrow, from] = [ARROWS[event.key], cells[focus]];
    if (!arrow || !from) return;
    event.preventDefault();
    const within = (line: number) => Math.min(Math.max(line, 0), side - 1);
    const index = within(from.row + arrow[1]) * side + within(from.column + arrow[0]);
    event.currentTarget.querySelectorAll('button')[index]?.focus();
  };
  const onPointerUp = ({ clientX, clientY }: PointerEvent) => {
    // A touch reports the cell where it began, so ask what is under it now.
    const name = document.elementFromPoint(clientX, clientY)?.getAttribute('data-cell');
    const dropped = cells.find((cell) => cellName(cell) === name);
    if (grabbed && dropped && cellName(grabbed) !== name) onDrag?.(grabbed, dropped);
    setGrabbed(null);
  };

  return (
    <section class="sea" aria-label={title} style={{ '--side': `${side}` }}>
      <h2>{title}</h2>
      <div class="sea-columns" aria-hidden="true">
        {range(side).map((column) => (
          <span key={column}>{cellName({ column, row: 0 })[0]}</span>
        ))}
      </div>
      <div class="sea-rows" aria-hidden="true">
        {range(side).map((row) => (
          <span key={row}>{row + 1}</span>
        ))}
      </div>
      <div
        class={`water ${onDrag ? 'editing' : onCell ? 'target' : ''}`}
        onKeyDown={onKeyDown}
        onPointerUp={onPointerUp}
      >
        {fleet?.map(({ start, heading }, ship) => {
          const [columns, rows] = heading === 'Across' ? [ships[ship], 1] : [1, ships[ship]];
          const gridArea = `${start.row + 1} / ${start.column + 1} / span ${rows} / span ${columns}`;
          return (
            <span
              key={`ship ${ship}`}
              class={ship === selected ? 'ship selected' : 'ship'}
              style={{ gridArea }}
            />
          );
        })}
        {cells.map((cell, index) => {
          const name = cellName(cell);
          const mark =
            chart?.marks.get(name) ?? (aim && cellName(aim) === name ? 'aimed' : undefined);
          const ship = fleet && shipAt(options, fleet, cell) >= 0 ? 'ship' : undefined;
          return (
            <button
              key={name}
              type="button"
              class={`cell ${mark ?? 'open'} ${chart?.lastShot === name ? 'latest' : ''}`}
              style={{ gridArea: `${cell.row + 1} / ${cell.column + 1}` }}
              data-cell={name}
              aria-label={[name, ship, mark].filter(Boolean).join(', ')}
              aria-disabled={!onCell}
              tabIndex={index === focus ? 0 : -1}
              onFocus={() => setFocus(index)}
              onPointerDown={() => onDrag && setGrabbed(cell)}
              onClick={() => onCell?.(cell)}
            />
          );
        })}
      </div>
      {chart && (
        <p
          class="fleet"
          role="img"
          aria-label={`${ships.length - chart.sunk.size} of ${ships.length} ships afloat`}
        >
          {ships.map((length, ship) => (
            <i
              key={ship}
              class={chart.sunk.has(ship) ? 'sunk' : undefined}
              style={{ '--length': `${length}` }}
            />
          ))}
        </p>
      )}
    </section>
  );
}
