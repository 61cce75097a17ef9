import type { SubmittableExtrinsic } from '@polkadot/api/types';
import { Fault } from '../support/fault';
import type { Chain } from './connection';
import { type Action, KINDS } from './games';
import { wire } from './plain';

/** A call as data, such as `{ name: 'games.resign', args: [7] }`. A batch has calls instead. */
export type Call = { name: string; args: unknown[] } | { name: string; calls: Call[] };

export function call(name: string, ...args: unknown[]): Call {
  return { name, args };
}

/** All of the calls take effect, or none. */
export function atomically(calls: Call[]): Call {
  return { name: 'utility.batchAll', calls };
}

/** The calls take effect up to the first that fails. */
export function inOrder(calls: Call[]): Call {
  return { name: 'utility.batch', calls };
}

const ERRAND_GAME_CALLS = 4;

function namesIn(call: Call): string[] {
  return 'calls' in call ? call.calls.flatMap(namesIn) : [call.name];
}

/**
 * Returns a transaction for a match, and throws if it is larger than an errand: four game calls and
 * a transfer, or a transcript and a transfer. Clocks stop only for a block that has no room for one.
 */
export function errand(call: Call): Call {
  const names = namesIn(call);
  const games = names.filter((name) => name.startsWith('games.')).length;
  const transfers = names.filter((name) => name.startsWith('balances.transfer')).length;
  const room = names.includes('games.submitTranscript') ? 1 : ERRAND_GAME_CALLS;
  if (games <= room && transfers <= 1 && games + transfers === names.length) return call;
  throw new Fault(
    `A busy block might have no room for this transaction: ${names.join(', ')}.`,
    'Oversized',
  );
}

export function extrinsicOf(chain: Chain, call: Call): SubmittableExtrinsic<'promise'> {
  const [pallet = '', method = ''] = call.name.split('.');
  const build = chain.api.tx[pallet]?.[method];
  if (!build) throw new Fault(`This chain has no call ${call.name}.`);
  if ('calls' in call) return build(call.calls.map((inner) => extrinsicOf(chain, inner)));
  return build(...call.args.map(wire));
}

export function actionCall(id: number, turn: number, action: Action): Call {
  const [method, ...args] = methodAndArguments(action);
  return call(`games.${method}`, id, turn, ...args);
}

function methodAndArguments({ type: kind, value: action }: Action): [string, ...unknown[]] {
  const method = kind.toLowerCase() + action.type;
  switch (action.type) {
    case 'Move':
      return [method, action.value.from, action.value.to, action.value.promotion];
    case 'MoveAndClaimDraw':
      return [method, action.value.from, action.value.to];
    case 'Feedback': {
      const { guess, feedback } = action.value;
      return [method, guess, feedback.exact, feedback.misplaced];
    }
    case 'Answer': {
      const { cell, content, salt, proof } = action.value;
      return [method, cell, content, salt, proof];
    }
    case 'Reveal': {
      const opening = action.value;
      return 'code' in opening
        ? [method, opening.code, opening.salt]
        : [method, opening.seed, opening.placements];
    }
    default:
      return action.value === null ? [method] : [method, action.value];
  }
}

/** The reverse of `actionCall`. Null for any call that is no game action. */
export function actionOf(call: Call): Action | null {
  const prefixOf = (kind: string) => `games.${kind.toLowerCase()}`;
  const kind = KINDS.find((kind) => call.name.startsWith(prefixOf(kind)));
  if (!kind || 'calls' in call) return null;
  const type = call.name.slice(prefixOf(kind).length);
  return { type: kind, value: { type, value: fieldsOf(kind, type, call.args.slice(2)) } } as Action;
}

function fieldsOf(kind: Action['type'], type: string, args: unknown[]): unknown {
  const [first = null, second, third = null, fourth] = args;
  switch (type) {
    case 'Move':
    case 'MoveAndClaimDraw':
      return { from: first, to: second, promotion: third };
    case 'Feedback':
      return { guess: first, feedback: { exact: second, misplaced: third } };
    case 'Answer':
      return { cell: first, content: second, salt: third, proof: fourth };
    case 'Reveal':
      return kind === 'Mastermind'
        ? { code: first, salt: second }
        : { seed: first, placements: second };
    default:
      return first;
  }
}
