import { Goban } from '@sabaki/shudan';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from '../../../chain/games';
import { pointName, type Stones as Position } from '../../../records/go';
import { areasOf } from '../../../records/go-area';
import { range } from '../../../support/random';
import { stoneWords } from '../../speech/go';

/** The coordinates and the border, in stones. */
const MARGIN = 2.3;
/** Under this width in pixels there are coordinates on two sides only, for the sake of the stones. */
const NARROW = 480;
const NARROW_MARGIN = 1;

interface Props {
  size: number;
  stones: Position;
  faded: Point[];
  /** Null during play. Otherwise these are crossed, and the areas that they leave are shaded. */
  dead: Point[] | null;
  last: Point | null;
  /** The colour of the stone under the pointer, while the user may place one. */
  hand: 'black' | 'white' | null;
  onPoint: (point: Point) => void;
}

/** Shudan's board, as wide as there is room for. */
export function Stones({ size, stones, faded, dead, last, hand, onPoint }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const latestOnPoint = useRef(onPoint);
  latestOnPoint.current = onPoint;
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);

  const names = [stones.black, stones.white, faded, dead ?? [], last ? [last] : []].map((points) =>
    points.map(pointName),
  );
  const [, , , crossed = [], latest = []] = names;
  const narrow = width < NARROW;
  // Every block moves the clocks, and need not redraw hundreds of points.
  const goban = useMemo(() => {
    const pointAt = (x: number, y: number) => ({ column: x, row: size - 1 - y });
    const map = <T,>(value: (name: string) => T) =>
      range(size).map((y) => range(size).map((x) => value(pointName(pointAt(x, y)))));
    const signs = (sides: Position) => {
      const [dark, light] = [sides.black.map(pointName), sides.white.map(pointName)];
      return map((name) => (dark.includes(name) ? 1 : light.includes(name) ? -1 : 0));
    };
    return (
      <Goban
        vertexSize={Math.floor(width / (size + (narrow ? NARROW_MARGIN : MARGIN)))}
        style={
          narrow ? { gridTemplateRows: '0.9em 1fr 0', gridTemplateColumns: '0.9em 1fr 0' } : {}
        }
        showCoordinates
        signMap={signs(stones)}
        paintMap={dead ? signs(areasOf(size, stones, dead)) : undefined}
        markerMap={map((name) =>
          crossed.includes(name)
            ? { type: 'cross' }
            : latest.includes(name)
              ? { type: 'circle' }
              : null,
        )}
        dimmedVertices={faded.map(({ column, row }) => [column, size - 1 - row])}
        onVertexClick={(_, [x, y]) => latestOnPoint.current(pointAt(x, y))}
      />
    );
  }, [width, dead === null, names.join('/')]);

  const label = `Go board. ${stoneWords(stones).join(' ')}`;
  return (
    <div
      ref={element}
      class={`go-board hand-${hand} ${narrow ? 'narrow' : ''}`}
      role="img"
      aria-label={label}
    >
      {width > 0 && goban}
    </div>
  );
}
