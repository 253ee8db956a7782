export default import.meta.glob<string>(['./*.ts', '../{table,undo,unsaved,url}.ts'], {
  query: '?listing',
  import: 'default',
  eager: true,
});
