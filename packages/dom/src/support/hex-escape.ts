/** A character as a CSS escape. The space ends the escape, so that a digit may follow. */
export function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}
