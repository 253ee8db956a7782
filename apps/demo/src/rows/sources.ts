export default import.meta.glob<string>(['./*.ts'], { query: '?raw', import: 'default', eager: true });
