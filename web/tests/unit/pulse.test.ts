import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pulse, type Vitals } from '../../src/chain/pulse';
import type { Hex } from '../../src/chain/types';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A node of a chain that makes a block a second, with a pulse on it. */
function patient() {
  const node = { best: '0x0' as Hex, heard: '0x0' as Hex, syncing: false, answers: true };
  const reconnect = vi.fn();
  const pulse = new Pulse({
    examine: () => new Promise<Vitals>((resolve) => node.answers && resolve({ ...node })),
    announced: () => node.heard,
    reconnect,
    steady: true,
  });
  const grow = async (blocks: number, announced = true) => {
    for (let block = 0; block < blocks; block++) {
      node.best = `0x${Date.now()}`;
      if (announced) node.heard = node.best;
      await vi.advanceTimersByTimeAsync(1_000);
    }
  };
  return { node, pulse, reconnect, grow };
}

test('a node that answers and announces its blocks is current', async () => {
  const { pulse, reconnect, grow } = patient();
  await grow(60);
  expect(pulse.lag.value).toBeNull();
  expect(reconnect).not.toHaveBeenCalled();
});

test('a node that stops answering is slow', async () => {
  const { node, pulse, grow } = patient();
  node.answers = false;
  await grow(10);
  expect(pulse.lag.value).toBe('Slow');
});

test('a node that is syncing or has no new block is behind until it has', async () => {
  const { node, pulse, grow } = patient();
  node.syncing = true;
  await grow(2);
  expect(pulse.lag.value).toBe('Syncing');
  node.syncing = false;
  await vi.advanceTimersByTimeAsync(24_000);
  expect(pulse.lag.value).toBe('Stalled');
  await grow(2);
  expect(pulse.lag.value).toBeNull();
});

test('a subscription that ended without a word is made again', async () => {
  const { reconnect, grow } = patient();
  await grow(4, false);
  expect(reconnect).toHaveBeenCalled();
});

test('a hidden tab whose timers run once a minute is never behind while blocks come', async () => {
  const { node, pulse } = patient();
  const lags = new Set();
  pulse.lag.subscribe((lag) => lags.add(lag));
  for (let block = 0; block < 60; block++) {
    vi.setSystemTime(Date.now() + 1_000);
    node.best = node.heard = `0x${block}`;
    pulse.nudge();
    await vi.advanceTimersByTimeAsync(0);
  }
  await vi.advanceTimersToNextTimerAsync();
  expect([...lags]).toEqual([null]);
});
