export default import.meta.glob<string>(['./*.ts', '../{search,table,unsaved}.ts'], {
  query: '?listing',
  import: 'default',
  eager: true,
});
