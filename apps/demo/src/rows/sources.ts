export default import.meta.glob<string>(['./*.ts', '../{removal,search,sorting,storage}.ts'], {
  query: '?listing',
  import: 'default',
  eager: true,
});
