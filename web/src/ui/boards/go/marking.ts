import { useEffect, useState } from 'preact/hooks';
import { type GoScore, type Point, samePoint } from '../../../chain/games';
import { foresee } from '../../../match/moves';
import { pointName } from '../../../records/go';
import { ignore } from '../../../support/tasks';
import type { BoardProps } from '../props';

export interface Marking {
  dead: Point[];
  /** The chain's count without those stones, once it has answered. */
  score: GoScore | null;
  /** Whether they are exactly the stones that the opponent named. */
  agrees: boolean;
  /** Marks or unmarks the group on a point, and says whether there was one. */
  toggle: (point: Point) => boolean;
}

const keyOf = (points: Point[]) => points.map(pointName).sort().join();

/** The dead stones that the user is choosing, starting from the opponent's proposal. */
export function useMarking({ seen, me, view, legal }: BoardProps<'Go'>): Marking | null {
  const [draft, setDraft] = useState<{ turn?: number; dead: Point[] }>();
  const [count, setCount] = useState<{ key: string; score: GoScore }>();
  const turn = seen.table?.turn;
  const groups = legal?.type === 'Mark' ? legal.value : null;
  const proposed = view.stage.type === 'Marking' ? view.stage.value.proposal?.dead : undefined;
  const dead = draft && draft.turn === turn ? draft.dead : (proposed ?? []);
  const key = `${turn}/${keyOf(dead)}`;

  useEffect(() => {
    if (!groups || !me) return;
    let wanted = true;
    foresee(me, seen, { type: 'Go', value: { type: 'MarkDead', value: dead } }).then(([report]) => {
      if (wanted && report?.value.type === 'Marked')
        setCount({ key, score: report.value.value.score });
    }, ignore);
    return () => (wanted = false);
  }, [key, groups]);

  if (!groups) return null;
  const toggle = (point: Point) => {
    const group = groups.find((stones) => stones.some((stone) => samePoint(stone, point)));
    if (!group) return false;
    const others = dead.filter((stone) => !group.some((member) => samePoint(member, stone)));
    setDraft({ turn, dead: others.length < dead.length ? others : [...dead, ...group] });
    return true;
  };
  const agrees = proposed !== undefined && keyOf(proposed) === keyOf(dead);
  return { dead, score: count?.key === key ? count.score : null, agrees, toggle };
}
