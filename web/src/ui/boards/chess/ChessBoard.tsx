import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ChessMove } from '../../../chain/games';
import { movesIn, plies, sanOf, START, typedMove, uci } from '../../../records/chess';
import { Fault } from '../../../support/fault';
import { Button } from '../../common/Button';
import { Dialog } from '../../common/Dialog';
import { MoveInput } from '../MoveInput';
import type { BoardProps } from '../props';
import { Ground } from './Ground';
import { Piece } from './Piece';

export function ChessBoard({
  view,
  lines,
  shown,
  me,
  playing,
  legal,
  pending,
  act,
  bottom,
  frame,
}: BoardProps<'Chess'>): JSX.Element {
  const [promotions, setPromotions] = useState<ChessMove[]>([]);
  const [revision, setRevision] = useState(0);
  const ply = useMemo(() => {
    const moves = movesIn(lines.slice(0, shown));
    return plies(pending?.value ? [...moves, pending.value] : moves).at(-1) ?? START;
  }, [lines, shown, pending]);
  const colour = me?.seat === view.white ? 'white' : 'black';

  const play = (move: ChessMove | undefined) => {
    setPromotions([]);
    const resync = () => setRevision((before) => before + 1);
    if (move) void act({ type: 'Move', value: move }).then(resync);
    else resync();
  };
  const onMove = (from: string, to: string) => {
    const moves = legal?.moves.filter((move) => move.from === from && move.to === to) ?? [];
    if (moves.length > 1) setPromotions(moves);
    else play(moves[0]);
  };
  const onType = (text: string) => {
    if (!legal) throw new Fault('It is not your turn.');
    const move = typedMove(text, view.fen, legal.moves);
    if (!move) throw new Fault(`${text} is not a legal move here.`);
    play(move);
  };

  const board = (
    <div class={pending ? 'chess-board pending' : 'chess-board'}>
      <Ground
        ply={ply}
        orientation={bottom === view.white ? 'white' : 'black'}
        colour={playing ? colour : undefined}
        moves={legal?.moves}
        revision={revision}
        onMove={onMove}
      />
      {legal && promotions.length > 0 && (
        <Dialog title="Promote to" onClose={() => play(undefined)}>
          <div class="promotions cg-wrap">
            {(['Queen', 'Rook', 'Bishop', 'Knight'] as const).map((role) => (
              <Button
                key={role}
                label={role}
                run={() => play(promotions.find((move) => move.promotion === role))}
              >
                <Piece colour={colour} role={role.toLowerCase()} />
              </Button>
            ))}
          </div>
        </Dialog>
      )}
    </div>
  );
  const prompt = (
    <>
      {legal?.claimDraw && (
        <Button run={() => act({ type: 'ClaimDraw', value: null })}>Claim a draw</Button>
      )}
      {legal && !legal.claimDraw && legal.claimDrawWith.length > 0 && (
        <div class="buttons">
          {legal.claimDrawWith.map((move) => (
            <Button key={uci(move)} run={() => act({ type: 'MoveAndClaimDraw', value: move })}>
              Draw with {sanOf(view.fen, move)}
            </Button>
          ))}
        </div>
      )}
    </>
  );
  const tools = playing && <MoveInput hint="e4, Nf3, O-O" play={onType} />;
  return frame({ board, prompt, tools });
}
