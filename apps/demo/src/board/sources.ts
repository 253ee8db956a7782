export default import.meta.glob<string>(['./main.ts', '../removal.ts', '../storage.ts'], {
  query: '?listing',
  import: 'default',
  eager: true,
});
