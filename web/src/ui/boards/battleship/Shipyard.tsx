import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Battleship, Placement, Point } from '../../../chain/games';
import { fits, randomFleet, shipAt } from '../../../commitments/layout';
import { tell } from '../../../support/notices';
import { secureDice } from '../../../support/random';
import { Button } from '../../common/Button';
import { shipWords } from '../../speech/battleship';
import { Sea } from './Sea';

interface Props {
  options: Battleship['options'];
  onDone: (fleet: Placement[]) => Promise<void>;
}

/** Laying a fleet out, starting from a random one. It is legal at every moment. */
export function Shipyard({ options, onDone }: Props): JSX.Element {
  const [fleet, setFleet] = useState(() => randomFleet(options, secureDice));
  const [selected, setSelected] = useState(-1);

  /** Puts a ship as near to where it is wanted as the edges allow. */
  const put = (ship: number, { start, heading }: Placement) => {
    const length = options.ships[ship] ?? 1;
    const within = (line: number, extent: number) =>
      Math.max(0, Math.min(line, options.side - extent));
    const [across, down] = heading === 'Across' ? [length, 1] : [1, length];
    const moved = fleet.with(ship, {
      start: { column: within(start.column, across), row: within(start.row, down) },
      heading,
    });
    if (fits(options, moved)) setFleet(moved);
    else tell('Another ship is in the way.');
  };
  const chosen = fleet[selected];
  const rotate = () =>
    chosen &&
    put(selected, { ...chosen, heading: chosen.heading === 'Across' ? 'Down' : 'Across' });
  const onCell = (cell: Point) => {
    const ship = shipAt(options, fleet, cell);
    if (ship < 0) return chosen && put(selected, { ...chosen, start: cell });
    return ship === selected ? rotate() : setSelected(ship);
  };
  const onDrag = (from: Point, to: Point) => {
    const ship = shipAt(options, fleet, from);
    const dragged = fleet[ship];
    if (!dragged) return;
    const { column, row } = dragged.start;
    setSelected(ship);
    put(ship, {
      ...dragged,
      start: { column: column + to.column - from.column, row: row + to.row - from.row },
    });
  };

  return (
    <div class="seas">
      <Sea
        title="Your fleet"
        options={options}
        fleet={fleet}
        selected={selected}
        onCell={onCell}
        onDrag={onDrag}
      />
      <div class="stack shipyard">
        <h2>Hide your fleet</h2>
        <p class="aside">
          Drag a ship, or pick it and then a cell. Pick it again to turn it. Ships may touch.
        </p>
        <div class="buttons fill">
          <Button disabled={!chosen} run={rotate}>
            Rotate
          </Button>
          <Button run={() => setFleet(randomFleet(options, secureDice))}>Shuffle</Button>
          <Button look="primary" run={() => onDone(fleet)}>
            Seal fleet
          </Button>
        </div>
        <p class="unseen" aria-live="polite">
          {chosen && shipWords(options.ships[selected] ?? 1, chosen)}
        </p>
        <small>Only a fingerprint goes to the chain. The layout stays in this browser.</small>
      </div>
    </div>
  );
}
