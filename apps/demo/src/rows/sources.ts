export default import.meta.glob<string>(['./*.ts', '../{items,json,search,storage,table,undo,url}.ts'], {
  query: '?listing',
  import: 'default',
  eager: true,
});
