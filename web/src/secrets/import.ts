import { localAccount, shortAddress } from '../accounts/account';
import type { Chain } from '../chain/connection';
import { matchInfo } from '../chain/queries';
import type { MatchInfo, Seat } from '../chain/types';
import { playerAt, seatOf } from '../match/facts';
import { Fault } from '../support/fault';
import { MAX_FILE_BYTES, parseSecrets, type Secrets } from './format';
import { missingSecret } from './openings';
import type { Vault } from './vault';

/** A dev chain that was started afresh reuses match ids, so a file can be for a namesake. */
function isForAnotherMatch(secrets: Secrets, info: MatchInfo, seat: Seat): boolean {
  const held = { toss: secrets.toss, code: null, fleet: secrets.battleship };
  const missing = missingSecret(info, seat, secrets);
  const key = secrets.play_key && localAccount(secrets.play_key).address;
  const foreignMoves = secrets.channel !== null && key !== playerAt(info, seat)?.playKey;
  return foreignMoves || (missing !== null && held[missing] !== null);
}

/** Adds a file's secrets to those held, and returns its match. */
export async function importSecrets(chain: Chain, vault: Vault, file: Blob): Promise<number> {
  if (file.size > MAX_FILE_BYTES)
    throw new Fault('A secrets file is 1 MiB at most, and this one is larger.');
  const secrets = parseSecrets(await file.text());
  const id = secrets.match;
  if (secrets.genesis !== chain.genesis)
    throw new Fault(`These are the secrets of match ${id} on another chain.`);
  if (secrets.account !== vault.account) {
    throw new Fault(
      `These secrets belong to ${shortAddress(secrets.account)}. Switch to that account first.`,
    );
  }
  const info = await matchInfo(chain, id);
  const seat = info && seatOf(info, vault.account);
  if (!info || !seat) throw new Fault(`You have no match ${id} on this chain.`);
  if (isForAnotherMatch(secrets, info, seat)) {
    throw new Fault(
      `These secrets don’t fit what match ${id} has on chain, so they were left out.`,
    );
  }
  await vault.add(id, () => secrets);
  await vault.note(id, { closed: false });
  return id;
}
