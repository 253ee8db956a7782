export default import.meta.glob<string>(['./main.ts'], { query: '?listing', import: 'default', eager: true });
