import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const TSSERVER = createRequire(import.meta.url).resolve('typescript/lib/tsserver.js');

/**
 * Asks TypeScript's language service about each `‸` in a source, as an editor would, and gives the answers.
 * `file` need not exist, but says where imports are looked for.
 */
export function askEditor(command, file, source) {
  const pieces = source.split('‸');
  const places = pieces.slice(1).map((_, index) => {
    const lines = pieces
      .slice(0, index + 1)
      .join('')
      .split('\n');
    return { file, line: lines.length, offset: lines.at(-1).length + 1 };
  });
  const options = { strict: true, target: 'es2022', module: 'preserve', moduleResolution: 'bundler', types: [] };
  const requests = [
    ['compilerOptionsForInferredProjects', { options }],
    ['open', { file, fileContent: pieces.join('') }],
    ...places.map((place) => [command, place]),
  ];
  const { stdout } = spawnSync(process.execPath, [TSSERVER, '--disableAutomaticTypingAcquisition'], {
    input: requests
      .map(([name, given], seq) => `${JSON.stringify({ seq, command: name, arguments: given })}\n`)
      .join(''),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const messages = stdout.match(/^\{.*/gm).map((line) => JSON.parse(line));
  const answers = messages.filter((message) => message.command === command).map(({ body }) => body);
  expect(answers).toHaveLength(places.length);
  return answers;
}
