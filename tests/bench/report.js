/** The lower quartile: noise only ever adds time. */
export function quartile(values) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 4)];
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Prints a Markdown table. Fractions get two decimals, or two digits if they are small. */
export function printTable(title, head, rows) {
  const cell = (value) => (typeof value !== 'number' ? value : value < 0.1 ? value.toPrecision(2) : value.toFixed(2));
  const lines = [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
