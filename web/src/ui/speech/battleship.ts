import type { Placement } from '../../chain/games';
import { SEATS } from '../../chain/types';
import { other } from '../../match/facts';
import { cellName, chartOf, type Mark } from '../../records/battleship';
import { listed, type Narrator } from './narrator';

const IMPACTS = { Miss: 'missed', Hit: 'hit a ship', Sunk: 'sank a ship' };

export function shipWords(length: number, { start, heading }: Placement): string {
  return `Ship of ${length} from ${cellName(start)}, ${heading.toLowerCase()}.`;
}

export const battleship: Narrator<'Battleship'> = {
  move: ({ seat, report }, _, who) => {
    switch (report.type) {
      case 'Committed':
        return `${who(seat)} sealed a fleet.`;
      case 'Fired':
        return `${who(seat)} fired at ${cellName(report.value)}.`;
      case 'Answered':
        return `${who(other(seat))} ${IMPACTS[report.value.impact.type]} at ${cellName(report.value.cell)}.`;
      case 'Revealed':
        return `${who(seat)} showed the fleet.`;
    }
  },

  position: ({ options: { ships } }, lines, shown, who) =>
    SEATS.map((seat) => {
      const { marks, sunk } = chartOf(other(seat), lines.slice(0, shown));
      const cells = (wanted: Mark) =>
        listed([...marks.keys()].filter((cell) => marks.get(cell) === wanted).sort(inReadingOrder));
      const afloat = listed(ships.filter((_, ship) => !sunk.has(ship)).map(String));
      return `${who(seat)} hit: ${cells('hit')}. Sank: ${cells('sunk')}. Missed: ${cells('miss')}. Lengths still to sink: ${afloat}.`;
    }),
};

function inReadingOrder(one: string, other: string): number {
  return one.localeCompare(other, 'en', { numeric: true });
}
