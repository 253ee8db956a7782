import quoin from 'quoin/vite';

export default {
  plugins: [quoin()],
  test: { environment: 'jsdom' },
};
