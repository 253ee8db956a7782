function distance(from: string, to: string): number {
  let row = [...`${to} `].map((_, index) => index);
  for (const letter of from) {
    let left = row[0];
    row = row.map((above, index) => {
      left = index ? Math.min(above + 1, left + 1, row[index - 1] + +(letter !== to[index - 1])) : above + 1;
      return left;
    });
  }
  return row[row.length - 1];
}

/** The name that takes the fewest edits to reach from a misspelt one. */
export function nearestName(misspelt: string, names: string[]): string {
  const edits = names.map((name) => distance(misspelt.slice(0, 40).toLowerCase(), name.toLowerCase()));
  return names[edits.indexOf(Math.min(...edits))];
}
