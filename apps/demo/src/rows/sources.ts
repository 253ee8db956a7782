export default import.meta.glob<string>(['./*.ts'], { query: '?listing', import: 'default', eager: true });
