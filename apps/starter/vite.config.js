import quoin from 'quoin/vite';

export default {
  // This app has no use for these two parts, which weigh about 5 kB. Take a name out of the list to get its part back:
  // 'selectors' for selectors that are more than CSS, and 'strings' for apply, append, renderToString and the like.
  plugins: [quoin({ exclude: ['selectors', 'strings'] })],
  test: { environment: 'jsdom', setupFiles: 'src/test-setup.ts' },
};
