// Teaching a wallet this chain's calls, so that it shows a stake as an amount and not as hex.

import { compactStripLength, hexToU8a, stringUpperFirst, u8aToHex } from '@polkadot/util';
import { base64Encode } from '@polkadot/util-crypto';
import type { Chain } from '../chain/connection';
import type { Hex } from '../chain/types';
import { tell } from '../support/notices';

/** The version whose hash the runtime checks, in SCALE. */
const VERSION_15 = '0x0f000000';

/** `MetadataDef` of `@polkadot/extension-inject`. */
export interface Definition {
  chain: string;
  chainType: 'substrate';
  genesisHash: Hex;
  icon: string;
  specVersion: number;
  ss58Format: number;
  tokenDecimals: number;
  tokenSymbol: string;
  types: Record<string, never>;
  /** What a wallet decodes calls with, in base 64. */
  metaCalls: string;
  /** What it hashes for a Ledger, with its length in front. */
  rawMetadata: Hex;
}

export interface MetadataStore {
  get(): Promise<Pick<Definition, 'genesisHash' | 'specVersion'>[]>;
  provide(definition: Definition): Promise<boolean>;
}

async function definitionOf(chain: Chain): Promise<Definition> {
  const { registry, runtimeVersion } = chain.api;
  const option = await chain.rpc<Hex>('state_call', 'Metadata_metadata_at_version', VERSION_15);
  const opaque = hexToU8a(option).subarray(1);
  return {
    // The polkadot.js extension hashes this, in lower case, as the runtime's name.
    chain: stringUpperFirst(runtimeVersion.specName.toString()),
    chainType: 'substrate',
    genesisHash: chain.genesis,
    icon: 'substrate',
    specVersion: runtimeVersion.specVersion.toNumber(),
    ss58Format: registry.chainSS58 ?? 42,
    tokenDecimals: registry.chainDecimals[0] ?? 12,
    tokenSymbol: registry.chainTokens[0] ?? 'CHIP',
    types: {},
    metaCalls: base64Encode(compactStripLength(opaque)[1]),
    rawMetadata: u8aToHex(opaque),
  };
}

async function teach(chain: Chain, store: MetadataStore): Promise<boolean> {
  const version = chain.api.runtimeVersion.specVersion;
  const known = (await store.get()).some(
    ({ genesisHash, specVersion }) => genesisHash === chain.genesis && version.eq(specVersion),
  );
  return known || store.provide(await definitionOf(chain));
}

/** Prompts only if the wallet lacks this runtime's. An upgrade reloads the page, which asks again. */
export async function offerMetadata(chain: Chain, store: MetadataStore): Promise<void> {
  if (await teach(chain, store).catch(() => false)) return;
  tell(
    'Your wallet has not taken this chain’s metadata, so it may show what you sign as hex. Reload to offer it again.',
    'trouble',
  );
}
