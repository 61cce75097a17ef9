import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Go, type GoScore, type Point, samePoint } from '../../../chain/games';
import { cellsOfSea } from '../../../commitments/layout';
import { leadOf, pointName, stonesAfter } from '../../../records/go';
import { Fault } from '../../../support/fault';
import { complain } from '../../../support/notices';
import { Button } from '../../common/Button';
import { pointWords } from '../../speech/go';
import { counted } from '../../words';
import { MoveInput } from '../MoveInput';
import type { BoardProps } from '../props';
import { useMarking } from './marking';
import { Stones } from './Stones';

/** From this many moves before the cap, the players are shown a countdown. */
const CAP_WARNING = 30;

/** The dead stones and the count that a line of the history speaks of. */
function countIn(report: Go['report'] | undefined): { dead: Point[]; score: GoScore } | null {
  if (report?.type === 'Counted') return { dead: report.value.removed, score: report.value.score };
  return report?.type === 'Marked' ? report.value : null;
}

export function GoBoard(props: BoardProps<'Go'>): JSX.Element {
  const { view, lines, shown, me, playing, legal, pending, act, frame } = props;
  const marking = useMarking(props);
  const colour = me?.seat === view.blackSeat ? 'black' : 'white';
  const report = lines[shown - 1]?.report;
  const count =
    marking ??
    (pending?.type === 'MarkDead' ? { dead: pending.value, score: null } : countIn(report));
  const stones = stonesAfter(view, lines, shown);

  const [tap, setTap] = useState<{ point: Point; shown: number }>();
  const tapped = legal && tap?.shown === shown ? tap.point : null;
  const placed = pending?.type === 'Play' ? [pending.value] : tapped ? [tapped] : [];
  const isTaken = (point: Point) =>
    [...stones.black, ...stones.white].some((stone) => samePoint(stone, point));
  const pass = () => act({ type: 'Pass', value: null });

  const choose = (point: Point) => {
    const name = pointName(point);
    if (legal?.type !== 'Play') {
      if (!marking?.toggle(point)) throw new Fault(`There is no stone on ${name}.`);
    } else if (legal.value.some((free) => samePoint(free, point))) {
      void act({ type: 'Play', value: point });
    } else {
      throw new Fault(
        isTaken(point)
          ? `${name} is taken.`
          : `${name} would be suicide, or repeat an earlier position.`,
      );
    }
  };
  const onPoint = (point: Point) => {
    if (!legal || isTaken(point) !== (legal.type === 'Mark')) return;
    // A finger covers several points, and a move can't be taken back.
    const unsure = legal.type === 'Play' && matchMedia('(pointer: coarse)').matches;
    if (unsure && !(tapped && samePoint(tapped, point))) return setTap({ point, shown });
    try {
      choose(point);
    } catch (error) {
      complain(error);
    }
  };
  const onType = (text: string) => {
    if (!legal) throw new Fault('It is not your turn.');
    if (text.toLowerCase() === 'pass' && legal.type === 'Play') return void pass();
    const point = cellsOfSea(view.options.size).find(
      (point) => pointName(point) === text.toUpperCase(),
    );
    if (!point) throw new Fault(`${text} is not a point on this board.`);
    choose(point);
  };

  const board = (
    <Stones
      size={view.options.size}
      stones={{ ...stones, [colour]: [...stones[colour], ...placed] }}
      faded={count?.dead ?? placed}
      dead={count?.dead ?? (report?.type === 'MarkingStarted' ? [] : null)}
      last={placed[0] ?? (report?.type === 'Played' ? report.value.point : null)}
      hand={legal?.type === 'Play' ? colour : null}
      onPoint={onPoint}
    />
  );
  const prompt = (
    <>
      {count && <Count dead={count.dead} score={count.score} komi={view.options.komi} />}
      {marking && (
        <>
          <p class="aside">Pick the dead groups. You must both name the same.</p>
          <div class="buttons fill">
            <Button look="primary" run={() => act({ type: 'MarkDead', value: marking.dead })}>
              {marking.agrees
                ? 'Accept the count'
                : `Propose ${marking.dead.length > 0 ? counted(marking.dead.length, 'dead stone') : 'no dead stones'}`}
            </Button>
            <Button run={() => act({ type: 'Resume', value: null })}>Play on</Button>
          </div>
        </>
      )}
      {playing && view.stage.type === 'Playing' && (
        <>
          <Button disabled={!legal} run={pass}>
            Pass
          </Button>
          {tapped && <p class="note">Tap {pointName(tapped)} again to play there.</p>}
          {legal && view.passes === 1 && (
            <p class="note">Your opponent passed. Pass too to end play.</p>
          )}
          {view.resumed && (
            <p class="note">
              The next two passes count every stone as alive. Capture dead stones before you pass.
            </p>
          )}
          {view.movesLeft <= CAP_WARNING && (
            <p class="note">Play stops in {counted(view.movesLeft, 'move')}.</p>
          )}
        </>
      )}
    </>
  );
  const tools = playing && (
    <MoveInput hint={marking ? 'A dead stone, such as D4' : 'D4, pass'} play={onType} />
  );
  return frame({ board, prompt, tools });
}

function Count({
  dead,
  score,
  komi,
}: {
  dead: Point[];
  score: GoScore | null;
  komi: number;
}): JSX.Element {
  return (
    <p class="go-count" aria-live="polite" aria-atomic="true">
      <span class="unseen">Dead: {pointWords(dead)}.</span>
      <b>{score ? leadOf(score) : 'Counting…'}</b>
      <small>
        Black {score?.black ?? '…'} · White {score?.white ?? '…'}, komi {komi / 2}
      </small>
    </p>
  );
}
