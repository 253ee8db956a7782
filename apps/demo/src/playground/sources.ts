export default import.meta.glob<string>(['./*.ts', '../json.ts'], {
  query: '?listing',
  import: 'default',
  eager: true,
});
