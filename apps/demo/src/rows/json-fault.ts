/** A string up to its first fault, a number, a word, or one sign. */
const TOKEN =
  /[ \t\n\r]*("(?:[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"?|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null|.|$)/gsy;

/** Says where JSON first goes wrong. Browsers leave the place out of many of their messages. */
export function findFault(text: string): string {
  const closers: string[] = [];
  let wanted: 'value' | 'name' | ':' | 'next' = 'value';
  let before = '';
  for (const { 0: whole, 1: token, index } of text.matchAll(TOKEN)) {
    const isString = token.length > 1 && token[0] === '"' && /(?<!\\)(\\\\)*"$/.test(token.slice(-200));
    const isCloser = token === closers.at(-1);
    if (isCloser && (wanted === 'next' || before === '[' || before === '{')) {
      closers.pop();
      wanted = 'next';
    } else if (wanted === 'next' && token === ',' && closers.length) wanted = closers.at(-1) === '}' ? 'name' : 'value';
    else if (wanted === 'name' && isString) wanted = ':';
    else if (wanted === ':' && token === ':') wanted = 'value';
    else if (wanted === 'value' && (token === '[' || token === '{')) {
      closers.push(token === '[' ? ']' : '}');
      wanted = token === '[' ? 'value' : 'name';
    } else if (wanted === 'value' && (isString || /^(-?\d|true$|false$|null$)/.test(token))) wanted = 'next';
    else {
      const isTrailingComma = isCloser && before === ',';
      const at = isTrailingComma ? index - 1 : index + whole.length - token.length;
      const lines = text.slice(0, at).split(/\r\n?|\n/);
      const what = isTrailingComma
        ? 'a comma with nothing after it'
        : token
          ? token[0] === '"' && !isString
            ? 'a string that is broken or not closed'
            : `an unexpected ${token.slice(0, 30)}`
          : 'an early end';
      return `line ${lines.length}, column ${(lines.at(-1) as string).length + 1}, has ${what}`;
    }
    before = token;
  }
  return 'it could not be read';
}
