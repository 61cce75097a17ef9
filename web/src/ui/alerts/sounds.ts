import { ignore } from '../../support/tasks';
import type { Cue } from './cues';
import { preference } from './preference';

export const sounds = preference('sounds');

/** Times are in seconds. A tone that falls as it dies away is heard as a knock. */
type Tone = [start: number, length: number, hertz: number, fallsTo?: number];

const TONES: Record<Cue, Tone[]> = {
  move: [[0, 0.08, 620, 210]],
  capture: [
    [0, 0.06, 1_100, 380],
    [0.06, 0.13, 480, 150],
  ],
  lowTime: [
    [0, 0.12, 988],
    [0.16, 0.12, 988],
    [0.32, 0.2, 988],
  ],
  start: [
    [0, 0.25, 523],
    [0.13, 0.45, 784],
  ],
  end: [
    [0, 0.3, 784],
    [0.15, 0.3, 659],
    [0.3, 0.7, 523],
  ],
};
const VOLUME = 0.3;
const ATTACK = 0.004;

let audio: AudioContext | undefined;

/** A browser lets a page start its audio only as it is clicked or typed in. */
export function wakeAudioOnInput(): void {
  const wake = () => {
    if (sounds.on.peek()) (audio ??= new AudioContext()).resume().catch(ignore);
  };
  // A touch on the chess board makes no click.
  for (const input of ['click', 'pointerup', 'keydown']) addEventListener(input, wake);
}

export function sound(cue: Cue): void {
  // What is scheduled while the audio sleeps would all be heard when it wakes.
  if (!sounds.on.peek() || audio?.state !== 'running') return;
  for (const [delay, length, hertz, fallsTo = hertz] of TONES[cue]) {
    const start = audio.currentTime + delay;
    const tone = new OscillatorNode(audio, { type: 'triangle' });
    tone.frequency
      .setValueAtTime(hertz, start)
      .exponentialRampToValueAtTime(fallsTo, start + length);
    const level = new GainNode(audio);
    level.gain
      .setValueAtTime(0, start)
      .linearRampToValueAtTime(VOLUME, start + ATTACK)
      .exponentialRampToValueAtTime(VOLUME / 300, start + length);
    tone.connect(level).connect(audio.destination);
    tone.start(start);
    tone.stop(start + length);
  }
}
