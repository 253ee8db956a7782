export default import.meta.glob<string>(['./main.ts', '../storage.ts'], {
  query: '?listing',
  import: 'default',
  eager: true,
});
