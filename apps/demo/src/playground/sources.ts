export default import.meta.glob<string>(['./main.ts'], { query: '?raw', import: 'default', eager: true });
