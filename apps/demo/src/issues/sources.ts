export default import.meta.glob<string>(['./*.ts', '../{sorting,undo,unsaved}.ts'], {
  query: '?listing',
  import: 'default',
  eager: true,
});
