export default import.meta.glob<string>(['./main.ts', '../storage.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
