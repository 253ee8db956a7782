export default import.meta.glob<string>(['./*.ts', '../sorting.ts'], {
  query: '?listing',
  import: 'default',
  eager: true,
});
