import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';

const TSSERVER = createRequire(import.meta.url).resolve('typescript/lib/tsserver.js');

/**
 * Asks TypeScript's language service about each `‸` in a source, as an editor would, and gives the answers.
 * `file` need not exist, but says where imports are looked for.
 */
export async function askEditor(command, file, source) {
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
  const server = spawn(process.execPath, [TSSERVER, '--disableAutomaticTypingAcquisition']);
  for (const [seq, [name, given]] of requests.entries())
    server.stdin.write(`${JSON.stringify({ seq, command: name, arguments: given })}\n`);
  const answers = [];
  for await (const line of createInterface({ input: server.stdout })) {
    const message = line[0] === '{' && JSON.parse(line);
    if (message.command === command && answers.push(message.body) === places.length) break;
  }
  server.kill();
  expect(answers).toHaveLength(places.length);
  return answers;
}
