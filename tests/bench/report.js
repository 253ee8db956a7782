import { standing } from './statistics.js';

export const plain = ({ value }) => (value < 0.1 ? value.toPrecision(2) : value.toFixed(value < 100 ? 2 : 0));

export const bytes = ({ value }) => Math.round(value).toLocaleString('en-US');

export const withInterval = ({ value, low, high }) =>
  `${plain({ value })} (${plain({ value: low })}–${plain({ value: high })})`;

export function printTable(title, head, rows) {
  const lines = [head, head.map((_, column) => (column ? '---:' : '---')), ...rows];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

/** How each of Quoin's entrants stands against each peer. `estimates` has one figure for each entrant. */
export function printStandings(title, estimates) {
  const names = Object.keys(estimates);
  const peers = names.filter((name) => !name.startsWith('Quoin'));
  const rows = names
    .filter((name) => !peers.includes(name))
    .map((name) => [name, ...peers.map((peer) => standing(estimates[name], estimates[peer]))]);
  printTable(title, ['', ...peers], rows);
}
