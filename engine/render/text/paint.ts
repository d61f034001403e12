// Colour in a terminal.

const CODES = { bold: 1, dim: 2, red: 31, green: 32, cyan: 36 };

export type Paint = (style: keyof typeof CODES, text: string) => string;

export function painter(colour: boolean | undefined): Paint {
  return (style, text) => (colour === true && text !== '' ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}
