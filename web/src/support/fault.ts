/** An error whose message is written for a player. `code` is the chain's name for it, or ours. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly code: string = 'Refused',
  ) {
    super(message);
  }
}

export function offline(): Fault {
  return new Fault('The connection to the node is lost. Try again once it is back.', 'Offline');
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Fault && codes.includes(error.code);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
