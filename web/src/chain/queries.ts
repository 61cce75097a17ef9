import type { Codec } from '@polkadot/types/types';
import { hexToU8a, stringToHex, u8aToString } from '@polkadot/util';
import { Fault } from '../support/fault';
import type { Chain } from './connection';
import type { Action, Game, Kind, Legal, Report } from './games';
import { plain } from './plain';
import type {
  Block,
  Deadlines,
  Entry,
  Hex,
  Judgement,
  MatchInfo,
  Page,
  Played,
  Profile,
  Result,
  Seat,
} from './types';

export const MATCH_PAGE = 100;
const PLAYER_PAGE = 1_000;

export type Shelf = 'Live' | 'Invited' | 'Finished';

export function matchInfo(chain: Chain, id: number, at?: Block): Promise<MatchInfo | null> {
  return chain.call('GamesApi_match_info', [id], at);
}

export function hasApi(chain: Chain, api: string): boolean {
  return chain.api.registry.metadata.apis.some(({ name }) => name.eq(api));
}

/** Whether the runtime is one whose waits follow the clock, and whose payments lapse. */
export function hasDeadlines(chain: Chain): boolean {
  return hasApi(chain, 'DeadlinesApi');
}

/** Undefined if there is no such match, or the chain has yet to be upgraded. */
export async function deadlines(
  chain: Chain,
  id: number,
  at?: Block,
): Promise<Deadlines | undefined> {
  if (!hasDeadlines(chain)) return undefined;
  return (await chain.call<Deadlines | null>('DeadlinesApi_deadlines', [id], at)) ?? undefined;
}

export function history(chain: Chain, id: number, at: Block): Promise<Played[]> {
  return chain.call('GamesApi_history', [id], at);
}

export function legalActions(chain: Chain, id: number, at: Block): Promise<[Seat, Legal][]> {
  return chain.call('GamesApi_legal_actions', [id], at);
}

/** The first `count` matches of a paged list, all read at one block. */
async function paged(
  chain: Chain,
  method: string,
  args: unknown[],
  count: number,
  at = chain.head.peek(),
): Promise<Page> {
  const all: Page = { items: [], next: null };
  do {
    const limit = Math.min(MATCH_PAGE, count - all.items.length);
    const page = await chain.call<Page>(method, [...args, all.next, limit], at);
    all.items.push(...page.items);
    all.next = page.next;
  } while (all.next !== null && all.items.length < count);
  return all;
}

export function openMatches(chain: Chain, kind: Kind, count: number): Promise<Page> {
  return paged(chain, 'GamesApi_open_matches', [kind], count);
}

export function matchesOf(
  chain: Chain,
  account: string,
  shelf: Shelf,
  count: number,
  at?: Block,
): Promise<Page> {
  return paged(chain, 'GamesApi_matches_of', [account, shelf], count, at);
}

export async function preview(
  chain: Chain,
  id: number,
  seat: Seat,
  action: Action,
  at?: Block,
): Promise<Report[]> {
  const args = [id, seat, action];
  const answer = await chain.call<Result<Report[], string> | null>('GamesApi_preview', args, at);
  return answer?.type === 'Ok' ? answer.value : [];
}

/** A refusal by the rules or a pallet, in the words that the runtime documents it with. */
export function refusal(chain: Chain, name: string): Fault {
  const docs = chain.api.errors.games?.[name]?.meta.docs;
  return new Fault(docs?.join(' ').trim() ?? `The rules refuse that (${name}).`, name);
}

/** Replays a transcript, and throws if the rules refuse it. */
export async function judge(
  chain: Chain,
  game: Game,
  first: Seat,
  entries: Entry[],
): Promise<Judgement> {
  type Answer = Result<Judgement, { refusal: string }>;
  const answer = await chain.call<Answer>('GamesApi_judge', [game, first, entries]);
  if (answer.type === 'Err') throw refusal(chain, answer.value.refusal);
  return answer.value;
}

export function feeReserve(chain: Chain, game: Game): Promise<bigint> {
  return chain.call('GamesApi_fee_reserve', [game]);
}

export function profile(chain: Chain, account: string): Promise<Profile> {
  return chain.call('PlayersApi_profile', [account]);
}

export function nicknameOf({ nickname }: Profile): string | null {
  return nickname && u8aToString(Uint8Array.from(nickname));
}

export function accountNamed(chain: Chain, nickname: string): Promise<string | null> {
  return chain.call('PlayersApi_account_named', [stringToHex(nickname)]);
}

/** Everyone who is rated in a game, best first. */
export async function leaderboard(chain: Chain, kind: Kind): Promise<Profile[]> {
  const at = chain.head.peek();
  const players: Profile[] = [];
  for (let full = true; full;) {
    const args = [kind, players.at(-1)?.account ?? null, PLAYER_PAGE];
    const page = await chain.call<Profile[]>('PlayersApi_rated_players', args, at);
    players.push(...page);
    full = page.length === PLAYER_PAGE;
  }
  const rating = (player: Profile) => player.ratings[0]?.standing.rating ?? 0;
  return players.sort((one, other) => rating(other) - rating(one));
}

/** An item of storage, and how to decode what the node gives for it. */
function storageItem(chain: Chain, [pallet, item]: [string, string]) {
  const entry = chain.api.query[pallet]?.[item];
  if (!entry) throw new Fault(`This chain has no ${pallet}.${item}.`);
  const { type, fallback } = entry.creator.meta;
  const { registry } = chain.api;
  const name = registry.createLookupType(type.isPlain ? type.asPlain : type.asMap.value);
  const decode = (bytes: Hex | null): Codec =>
    registry.createTypeUnsafe(name, [hexToU8a(bytes ?? fallback.toHex())]);
  return { entry, decode };
}

/** Reads an item of storage past polkadot.js's caches, which don't outlive a reconnection well. */
export async function stored(
  chain: Chain,
  item: [string, string],
  keys: unknown[],
  at: Hex = chain.head.peek().hash,
): Promise<Codec> {
  const { entry, decode } = storageItem(chain, item);
  return decode(await chain.rpc<Hex | null>('state_getStorage', entry.key(...keys), at));
}

/** The unfinished matches of each of up to `count` accounts, in two requests. */
export async function someLiveMatchIds(
  chain: Chain,
  count: number,
  at: Block,
): Promise<number[][]> {
  const { entry, decode } = storageItem(chain, ['games', 'liveMatches']);
  const keys = await chain.rpc<Hex[]>(
    'state_getKeysPaged',
    entry.keyPrefix(),
    count,
    null,
    at.hash,
  );
  if (keys.length === 0) return [];
  type Values = { changes: [Hex, Hex | null][] }[];
  const [values] = await chain.rpc<Values>('state_queryStorageAt', keys, at.hash);
  return values?.changes.map(([, bytes]) => plain(decode(bytes)) as number[]) ?? [];
}

export interface Balance {
  free: bigint;
  reserved: bigint;
}

export async function balanceOf(chain: Chain, account: string, at?: Block): Promise<Balance> {
  const held = await stored(chain, ['system', 'account'], [account], at?.hash);
  return (plain(held) as { data: Balance }).data;
}

export async function nextMatchId(chain: Chain, at?: Block): Promise<number> {
  return plain(await stored(chain, ['games', 'nextMatchId'], [], at?.hash)) as number;
}

export function matchDeposit(chain: Chain): bigint {
  return amountConstant(chain, 'games', 'matchDeposit');
}

export function amountConstant(chain: Chain, pallet: string, name: string): bigint {
  return BigInt(chain.api.consts[pallet]?.[name]?.toString() ?? 0);
}
