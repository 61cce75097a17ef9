import { Fault } from './fault';

const DECIMALS = 12;
const CHIP = 10n ** BigInt(DECIMALS);

/** Reads an amount of CHIP, such as `2.5`. `what` names it in an error. */
export function parseChips(text: string, what = 'stake'): bigint {
  const [, whole, fraction = ''] = /^(\d{0,20})(?:\.(\d{0,12}))?$/.exec(text.trim()) ?? [];
  if (!whole && !fraction) {
    throw new Fault(`Write the ${what} as a number such as 2.5, with 12 decimals at most.`);
  }
  return BigInt(whole || 0) * CHIP + BigInt(fraction.padEnd(DECIMALS, '0'));
}

/** The bare number, exact unless `decimals` cuts it short. */
export function chipDigits(amount: bigint, decimals: number = DECIMALS): string {
  const fraction = (amount % CHIP).toString().padStart(DECIMALS, '0').slice(0, decimals);
  return `${amount / CHIP}.${fraction}`.replace(/\.?0*$/, '');
}

export function chips(amount: bigint, decimals: number = DECIMALS): string {
  const grouped = chipDigits(amount, decimals).replace(/^\d+/, (whole) =>
    BigInt(whole).toLocaleString('en'),
  );
  return `${grouped} CHIP`;
}
