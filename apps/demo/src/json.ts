import { printParseErrorCode, visit } from 'jsonc-parser';

/** A long id would be rounded, so it keeps its digits, as text. */
const keepDigits = (_: string, value: unknown, { source = '' }: { source?: string } = {}) =>
  /^-?\d+$/.test(source) && !Number.isSafeInteger(value) ? source : value;

/** As `JSON.parse`, but the error has the fault's line, column and `position`, which browsers often leave out. */
export function parseJson(text: string, firstLine = 1): unknown {
  try {
    return JSON.parse(text, /\d{16}/.test(text) ? keepDigits : undefined);
  } catch (error) {
    function onError(code: number, position: number, _length: number, line: number, column: number): never {
      const cause = printParseErrorCode(code).replace(/\B(?=[A-Z][a-z])/g, ' ');
      const message = `Not valid JSON at line ${firstLine + line}, column ${column + 1}: ${cause.toLowerCase()}.`;
      throw Object.assign(new SyntaxError(message), { position });
    }
    visit(text, { onError }, { disallowComments: true });
    throw error;
  }
}
