import { Goban } from '@sabaki/shudan';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from '../../../chain/games';
import { pointName, type Stones as Position } from '../../../records/go';
import { range } from '../../../support/random';

/** The coordinates and the border, in stones. */
const MARGIN = 2.3;

interface Props {
  size: number;
  stones: Position;
  faded: Point[];
  crossed: Point[];
  last: Point | null;
  /** The colour of the stone under the pointer, while the user may place one. */
  hand: 'black' | 'white' | null;
  onPoint: (point: Point) => void;
}

/** Shudan's board, as wide as there is room for. */
export function Stones({ size, stones, faded, crossed, last, hand, onPoint }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const latestOnPoint = useRef(onPoint);
  latestOnPoint.current = onPoint;
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);

  const names = [stones.black, stones.white, faded, crossed, last ? [last] : []].map((points) =>
    points.map(pointName),
  );
  const [black = [], white = [], , dead = [], latest = []] = names;
  // Every block moves the clocks, and need not redraw hundreds of points.
  const goban = useMemo(() => {
    const pointAt = (x: number, y: number) => ({ column: x, row: size - 1 - y });
    const map = <T,>(value: (name: string) => T) =>
      range(size).map((y) => range(size).map((x) => value(pointName(pointAt(x, y)))));
    return (
      <Goban
        vertexSize={Math.floor(width / (size + MARGIN))}
        showCoordinates
        signMap={map((name) => (black.includes(name) ? 1 : white.includes(name) ? -1 : 0))}
        markerMap={map((name) =>
          dead.includes(name)
            ? { type: 'cross' }
            : latest.includes(name)
              ? { type: 'circle' }
              : null,
        )}
        dimmedVertices={faded.map(({ column, row }) => [column, size - 1 - row])}
        onVertexClick={(_, [x, y]) => latestOnPoint.current(pointAt(x, y))}
      />
    );
  }, [width, names.join('/')]);

  const label = `Go board. Black: ${black.join(' ') || 'none'}. White: ${white.join(' ') || 'none'}.`;
  return (
    <div ref={element} class={`go-board hand-${hand}`} role="img" aria-label={label}>
      {width > 0 && goban}
    </div>
  );
}
