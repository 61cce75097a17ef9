import type { Vec } from '@polkadot/types';
import type { DispatchError, EventRecord } from '@polkadot/types/interfaces';
import { Fault } from '../support/fault';
import type { Chain } from './connection';
import { plain } from './plain';
import { stored } from './queries';
import type { Hex } from './types';

export async function eventsAt(chain: Chain, block: Hex): Promise<EventRecord[]> {
  return [...((await stored(chain, ['system', 'events'], [], block)) as Vec<EventRecord>)];
}

/** The fields of each event with this name, such as `games.MatchEnded`. */
export function named<Fields>(records: EventRecord[], name: string): Fields[] {
  return records
    .filter(({ event }) => `${event.section}.${event.method}` === name)
    .map(({ event: { data } }) => {
      const fields = Array.from(data, (field, index) => [data.names?.[index], plain(field)]);
      return Object.fromEntries(fields) as Fields;
    });
}

/** Why a transaction with these events did nothing, if so. */
export function failureIn(records: EventRecord[]): Fault | null {
  for (const { event } of records) {
    const [first, second] = event.data;
    if (event.method === 'ExtrinsicFailed') return faultOf(first as DispatchError);
    if (event.method === 'BatchInterrupted' && first?.eq(0))
      return faultOf(second as DispatchError);
  }
  return null;
}

function faultOf(error: DispatchError): Fault {
  if (error.isModule) {
    const { docs, name } = error.registry.findMetaError(error.asModule);
    return new Fault(docs.join(' ').trim(), name);
  }
  if (error.isToken) return new Fault('This account has too little CHIP for that.', 'NoFunds');
  return new Fault(`The chain refused that (${error.type}).`, error.type);
}
