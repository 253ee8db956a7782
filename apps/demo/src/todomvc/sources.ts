export default import.meta.glob<string>(['./main.ts', '../{items,storage,undo}.ts'], {
  query: '?listing',
  import: 'default',
  eager: true,
});
