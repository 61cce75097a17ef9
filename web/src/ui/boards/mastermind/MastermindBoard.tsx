import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Mastermind } from '../../../chain/games';
import type { MatchInfo, Seat } from '../../../chain/types';
import { falseFeedbacks } from '../../../commitments/feedback';
import { other } from '../../../match/facts';
import { chooseCode } from '../../../match/moves';
import { type Round, roundsOf } from '../../../records/mastermind';
import { savedCode } from '../../../secrets/openings';
import { range } from '../../../support/random';
import { nameAt } from '../../match/room';
import type { BoardProps } from '../props';
import { Composer } from './Composer';
import { Keys, Pegs } from './Pegs';

export function MastermindBoard(props: BoardProps<'Mastermind'>): JSX.Element {
  const { seen, me, view, lines, shown, pending, frame } = props;
  const { options } = view;
  const first = seen.table?.first ?? view.maker;
  const rounds = roundsOf(lines.slice(0, shown));
  const number = Math.max(0, rounds.length - 1);
  const round = rounds[number] ?? { maker: first, rows: [], code: null, points: null };
  const rows =
    pending?.type === 'Guess'
      ? [...round.rows, { guess: pending.value, feedback: null }]
      : round.rows;
  const making = round.maker === me?.seat;
  const code =
    round.code ?? (making ? savedCode(me.vault.secretsOf(seen.info.id), number)?.code : null);

  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    // On a phone there may be more guesses than there is room for.
    const latest = list.current?.children[rows.length - 1];
    const end = latest instanceof HTMLElement ? latest.offsetTop + latest.offsetHeight : 0;
    list.current?.scrollTo(0, end - list.current.clientHeight);
  }, [rows.length, props.legal]);

  const scorecard = (
    <>
      <Scores info={seen.info} options={options} first={first} rounds={rounds} />
      <p class="legend">
        <span>
          <span class="keys">
            <i class="exact" />
          </span>{' '}
          right colour and place
        </span>
        <span>
          <span class="keys">
            <i class="misplaced" />
          </span>{' '}
          right colour, wrong place
        </span>
      </p>
    </>
  );
  const board = (
    <div class="mastermind-board" style={{ '--pegs': `${Math.max(options.pegs, 4)}` }}>
      <section class="decoding" aria-label={`Round ${number + 1}`}>
        <h2>
          Round {number + 1} of {options.rounds}:{' '}
          {making ? 'your' : `${nameAt(seen.info, round.maker)}’s`} code
        </h2>
        <div class="secret">
          <Pegs colours={code ?? []} length={options.pegs} hidden />
        </div>
        <ol ref={list} tabIndex={0} aria-label="Guesses">
          {range(options.guesses).map((index) => {
            const row = rows[index];
            return (
              <li
                key={index}
                class={!row ? 'unused' : row.feedback ? undefined : 'pending'}
                aria-hidden={!row}
              >
                <small>{index + 1}</small>
                <Pegs colours={row?.guess ?? []} length={options.pegs} />
                <Keys feedback={row?.feedback ?? null} length={options.pegs} />
              </li>
            );
          })}
        </ol>
      </section>
      <div class="stack">
        <Task {...props} />
        <div class="stack wide-only">{scorecard}</div>
      </div>
    </div>
  );
  return frame({ board, tools: <div class="stack narrow-only">{scorecard}</div> });
}

/** What the user has to choose, if anything. */
function Task({
  seen,
  me,
  view,
  playing,
  legal,
  act,
}: BoardProps<'Mastermind'>): JSX.Element | null {
  if (!me || !playing) return null;
  const { options } = view;
  if (legal?.type === 'Commit') {
    const { round, mayDispute } = legal.value;
    if (mayDispute && falseFeedbacks(view).length > 0)
      return <p class="note">Your opponent lied about a guess. Disputing it…</p>;
    if (savedCode(me.vault.secretsOf(seen.info.id), round))
      return (
        <p class="note" aria-busy="true">
          Sealing your code…
        </p>
      );
    return (
      <Composer
        key={`code ${round}`}
        options={options}
        title={`Your code for round ${round + 1}`}
        action="Seal code"
        ready
        onDone={(code) => chooseCode(me, round, code)}
      />
    );
  }
  if (view.maker === me.seat || !view.commitment || view.code) return null;
  return (
    <Composer
      key={`guess ${view.round}`}
      options={options}
      title="Your guess"
      action="Guess"
      ready={legal?.type === 'Guess'}
      onDone={(value) => act({ type: 'Guess', value })}
    />
  );
}

interface ScoresProps {
  info: MatchInfo;
  options: Mastermind['options'];
  first: Seat;
  rounds: Round[];
}

function Scores({ info, options, first, rounds }: ScoresProps): JSX.Element {
  const seats = [first, other(first)];
  const points = (round: Round | undefined, seat: Seat) =>
    round?.maker === seat ? round.points : null;
  return (
    <table class="scores" aria-label="Scores">
      <thead>
        <tr>
          <th>Round</th>
          {seats.map((seat) => (
            <th key={seat}>{nameAt(info, seat)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {range(options.rounds).map((index) => {
          const round = rounds[index];
          return (
            <tr key={index}>
              <th>
                {index + 1} {round?.code && <Pegs colours={round.code} length={options.pegs} />}
              </th>
              {seats.map((seat) => (
                <td key={seat}>{points(round, seat) ?? '·'}</td>
              ))}
            </tr>
          );
        })}
      </tbody>
      <tfoot>
        <tr>
          <th>Total</th>
          {seats.map((seat) => (
            <td key={seat}>{rounds.reduce((sum, round) => sum + (points(round, seat) ?? 0), 0)}</td>
          ))}
        </tr>
      </tfoot>
      <caption>
        The maker scores a point for each guess, and {options.bonus} more if the code holds.
      </caption>
    </table>
  );
}
