// Made-up issues and comments. The same ones are made each time.

const COUNT = 20_000;
const DAY = 86_400_000;
const FAULTS = ['Crash in', 'Slow', 'Wrong total in', 'Blank', 'Typo in', 'Timeout in', 'No focus ring in', 'Stale'];
const PARTS = ['checkout', 'search', 'export', 'calendar', 'sign-in', 'invoice', 'upload', 'settings', 'report'];
const PLACES = [
  'on a phone',
  'after an update',
  'offline',
  'in dark mode',
  'for new accounts',
  'at midnight',
  'in print',
];
const STATUSES = ['open', 'doing', 'done'];
const REMARKS = [
  'I can make this happen too.',
  'It began with the last release.',
  'A fix is in review.',
  'Not on the test site.',
];

export function makeIssueData() {
  const issues = [];
  const comments = [];
  for (let id = 1; id <= COUNT; id++) {
    const pick = (items, step) => items[Math.floor(Math.abs(Math.sin(id * step)) * 1e6) % items.length];
    issues.push({
      id,
      title: `${pick(FAULTS, 1)} ${pick(PARTS, 2)} ${pick(PLACES, 3)}`,
      status: pick(STATUSES, 4),
      points: pick([1, 2, 3, 5, 8], 5),
      due: id % 4 ? new Date(Date.UTC(2027, 0, 1) + ((id * 37) % 365) * DAY).toISOString().slice(0, 10) : null,
      position: id,
    });
    for (let count = 0; count < id % 3; count++)
      comments.push({ id: comments.length + 1, issue: id, text: pick(REMARKS, 6 + count) });
  }
  return { format: { version: 1 }, issues, comments };
}
