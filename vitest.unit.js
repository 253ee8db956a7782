// The unit tests of each package. They run on its source, in happy-dom.
export default {
  define: { DEV: 'true' },
  test: { root: process.cwd(), environment: 'happy-dom', globals: true, include: ['test/*.test.js'] },
};
