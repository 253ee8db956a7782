export default import.meta.glob<string>(['./*.ts', '../{search,sorting}.ts'], {
  query: '?listing',
  import: 'default',
  eager: true,
});
