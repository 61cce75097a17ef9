import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHIP, json, passBlocks } from '../src/chain';
import { opponentOf, SEATS, STAKE, type Seat } from '../src/match';
import type { RunningNode } from '../src/node';
import { Player } from '../src/player';
import type { Receipt } from '../src/receipt';
import { until } from '../src/wait';
import { RELEASED, type Build } from './builds';
import type { Ending, Role, Script } from './games';
import { Terminal } from './terminal';

/** The node that is running now, which the test replaces, and the players' data folders. */
export interface Venue {
  node: RunningNode;
  folder: string;
}

interface Play {
  first: 'Creator' | 'Challenger';
  turn: number;
  venue: Record<string, unknown>;
}

/** The parts of the runtime API's `MatchInfo` that this test reads. */
export interface Info {
  phase: {
    open?: object;
    negotiating?: object;
    paying?: { paid: string | null };
    toss?: {
      toss: { committing?: Record<Seat, unknown>; revealing?: { secrets: Record<Seat, unknown> } };
    };
    playing?: { play: Play };
    finished?: { play: Play };
  };
  status: Record<string, unknown> | null;
  timing: { block: number; windowLeft: number | null; timeLeft: Record<Seat, number | null> };
}

export type Condition = (info: Info) => unknown;

/** One match between two accounts that play no other, and what they have yet to type in it. */
export class Table {
  id = -1;
  ending: Ending;
  /** What a player types before their game's lines. */
  readonly answers: Record<Seat, string[]> = { creator: [], challenger: [] };
  readonly players: Record<Seat, Player>;
  private readonly lines: Record<Role, string[]>;
  private flags: string[] = [];

  constructor(
    readonly name: string,
    readonly script: Script,
    private readonly venue: Venue,
    number: number,
  ) {
    const [creator, challenger] = SEATS.map(
      (seat) => new Player(venue.node.api, `${seat}${number}`),
    );
    this.players = { creator, challenger };
    this.lines = structuredClone(script.lines);
    this.ending = script.ending;
  }

  async create(terms: { first?: string; clock?: unknown; stake?: bigint } = {}): Promise<void> {
    const { first = 'Creator', clock = this.script.clock, stake = STAKE } = terms;
    const { creator } = this.players;
    const offer = creator.api.tx.games.createMatch(this.script.game, 'Anyone', stake, clock, first);
    this.id = (await creator.send(offer)).event<{ id: number }>('games.MatchCreated').id;
  }

  goOffChain(): void {
    this.flags = ['--off-chain'];
  }

  /** Sends `games.<name>(id, ...args)` past the client, to stop where the client would go on. */
  call(seat: Seat, name: string, ...args: unknown[]): Promise<Receipt> {
    const player = this.players[seat];
    return player.send(player.api.tx.games[name](this.id, ...args));
  }

  async act(seat: Seat, name: string, ...args: unknown[]): Promise<Receipt> {
    return this.call(seat, name, (await this.info()).phase.playing?.play.turn, ...args);
  }

  info(): Promise<Info> {
    return json(this.venue.node.api.call.gamesApi.matchInfo(this.id));
  }

  /** Seals blocks until no window is open. Other tables may be sealing too. */
  async sitOutWindow(): Promise<void> {
    while ((await this.info()).timing.windowLeft) await passBlocks(this.venue.node.api, 10);
  }

  /** Removes a player's next lines from those that are left to type. */
  take(role: Role, count = Infinity): string[] {
    return this.lines[role].splice(0, count);
  }

  /** How many entries of the off-chain game `seat` has saved with the opponent's signature. */
  signedEntries(seat: Seat): number {
    const folder = this.folderOf(seat);
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const file = files.find((name) => name.endsWith('.json'));
    const saved = file && JSON.parse(readFileSync(join(folder, file), 'utf8'));
    return saved?.channel?.opponent_signed?.entries ?? 0;
  }

  /** Seats some players at the released `parlour` with these lines, until the match is as wanted. */
  async advance(typed: Partial<Record<Seat, string[]>>, isReached: Condition): Promise<void> {
    const terminals = SEATS.flatMap((seat) => {
      const lines = typed[seat];
      return lines ? [this.sit(RELEASED, seat, lines)] : [];
    });
    await this.attend(terminals, () => this.watch(terminals, isReached));
  }

  /** Plays the rest of the match, and checks the ending that each player is told. */
  async finish(build: Build, meanwhile?: () => Promise<void>): Promise<void> {
    const seated = {
      creator: this.sit(build, 'creator', this.answers.creator.splice(0)),
      challenger: this.sit(build, 'challenger', this.answers.challenger.splice(0)),
    };
    const terminals = Object.values(seated);
    await this.attend(terminals, async () => {
      await this.watch(terminals, ({ phase }) => phase.playing ?? phase.finished);
      const starter = await this.seatOf('first');
      seated[starter].type(this.take('first'));
      seated[opponentOf(starter)].type(this.take('second'));
      await meanwhile?.();
      await until(
        'both players to be done',
        () => terminals.filter((it) => it.isDone()).length === 2,
      );
    });

    const { address } = this.players[await this.seatOf(this.ending.winner)];
    for (const terminal of terminals) {
      const { result, winner, reason } = terminal.result();
      assert.deepEqual([result, winner, reason], ['won', address, this.ending.reason], this.name);
    }
  }

  /** Who has this role, once play has started. */
  async seatOf(role: Role): Promise<Seat> {
    const { phase } = await this.info();
    const starter = (phase.playing ?? phase.finished)?.play.first;
    assert.ok(starter, `${this.name} has not started`);
    return (starter === 'Creator') === (role === 'first') ? 'creator' : 'challenger';
  }

  private folderOf(seat: Seat): string {
    return join(this.venue.folder, this.players[seat].name);
  }

  private sit(build: Build, seat: Seat, lines: string[]): Terminal {
    const terminal = new Terminal(build.parlour, [
      ...['play', `${this.id}`, '--stake', `${STAKE / CHIP}`, ...this.flags],
      ...['--url', this.venue.node.url, '--data-dir', this.folderOf(seat)],
      ...['--account', `//${this.players[seat].name}`],
    ]);
    terminal.type(lines);
    return terminal;
  }

  private async watch(terminals: Terminal[], isReached: Condition): Promise<void> {
    await until('its next phase', async () => {
      for (const terminal of terminals) terminal.isDone();
      return isReached(await this.info());
    });
  }

  /** Ends the terminals after `work`, and adds what they said to its failure. */
  private async attend(terminals: Terminal[], work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (cause) {
      throw new Error(`${this.name}: ${cause}\n${terminals.join('\n')}`, { cause });
    } finally {
      await Promise.all(terminals.map((terminal) => terminal.kill()));
    }
  }
}
