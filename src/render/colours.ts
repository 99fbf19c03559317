const ANSI_CODES = {
  bold: 1,
  dim: 2,
  red: 31,
  green: 32,
  yellow: 33,
  cyan: 36,
};

export type Style = keyof typeof ANSI_CODES;

export type Paint = (style: Style, text: string) => string;

export function painter(colour: boolean): Paint {
  return (style, text) =>
    colour ? `\u001b[${ANSI_CODES[style]}m${text}\u001b[0m` : text;
}
