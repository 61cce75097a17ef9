/** In the command's order. Their initials are the letters that it takes. */
export const COLOURS = ['red', 'green', 'blue', 'yellow', 'orange', 'purple', 'cyan', 'white'];

export function pegName(colour: number): string {
  return `${colour + 1} ${COLOURS[colour]}`;
}

/** Which of the first `count` colours a key stands for, by its number or its initial. */
export function typedColour(key: string, count: number): number | null {
  const colour = COLOURS.slice(0, count).findIndex(
    (name, index) => key === `${index + 1}` || key.toLowerCase() === name[0],
  );
  return colour < 0 ? null : colour;
}
