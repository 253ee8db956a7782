/**
 * Whether `written` is `known` with one slip. In a short name, a wrong or an extra letter mostly gives another word, as in
 * "clock" or "charge". So in a short name, only a letter that is dropped, doubled or swapped with the next counts.
 */
export function isSlip(written: string, known: string): boolean {
  let at = 0;
  while (at < known.length && written[at] === known[at]) at++;
  if (!at || /(ed|ing)$/.test(written) || written === `${known}s`) return false;
  const [rest, wanted] = [written.slice(at), known.slice(at)];
  const isExtra = rest.slice(1) === wanted;
  return (
    rest === wanted.slice(1) ||
    rest === wanted.slice(1, 2) + wanted[0] + wanted.slice(2) ||
    (isExtra && rest[0] === known[at - 1]) ||
    (known.length > 6 && (isExtra || rest.slice(1) === wanted.slice(1)))
  );
}
