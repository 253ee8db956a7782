/** The lower quartile: noise only ever adds time. */
export function quartile(values) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 4)];
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Prints Markdown tables, with the median of the runs in each cell. */
export function printMedians(runs) {
  for (const [table, { title, head, rows }] of runs[0].entries()) {
    const cell = (first, row, column) => {
      if (typeof first !== 'number') return first;
      const value = median(runs.map((run) => run[table].rows[row][column]));
      return title === 'Bytes' ? value : value < 0.1 ? value.toPrecision(2) : value.toFixed(2);
    };
    const body = rows.map((cells, row) => cells.map((first, column) => cell(first, row, column)));
    const lines = [head, head.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`);
    console.log(`\n${title}\n\n${lines.join('\n')}`);
  }
}
