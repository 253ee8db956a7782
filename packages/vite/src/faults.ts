/** An error at a place in a file, in the form that Vite shows in the terminal and in its overlay. */
export interface Fault {
  message: string;
  id: string;
  loc: { file: string; line: number; column: number };
  frame: string;
}

export function faultAt(file: string, code: string, offset: number, message: string): Fault {
  const lines = code.slice(0, offset).split('\n');
  const line = lines.length;
  const column = lines[line - 1].length;
  const text = code.split('\n')[line - 1].trimEnd().replaceAll('\t', ' ');
  const from = Math.max(column - 60, 0);
  return {
    message: `${message}, at ${file}:${line}:${column + 1}`,
    id: file,
    loc: { file, line, column },
    frame: `${text.slice(from, column + 60)}\n${' '.repeat(column - from)}^`,
  };
}
