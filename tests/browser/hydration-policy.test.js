import { hydrationKit } from '../support/hydration-kit.js';
import { useBothCompilers } from '../support/written-code.js';

const { inPage } = useBothCompilers({
  setUp: hydrationKit,
  headers: {
    'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'; trusted-types quoin server",
  },
  route: ({ pathname }) => (pathname === '/favicon.ico' ? '' : undefined),
});

inPage(
  'under a strict policy, hydrating keeps the nodes, brings their styles into effect, and breaks no rule',
  async () => {
    const width = signal(5);
    const row = template('<p style="width: 7px;">{.}</p>');
    const view = () => [
      list([1, 2], row),
      { tag: 'p', style: { width: () => `${width.value}px` } },
      html`<p style="width:${width}px"></p><iframe srcdoc=${raw('<b></b>')}></iframe>`,
      raw('<hr>'),
    ];
    serve(view());
    const nodes = $$('#host *');
    expect(getComputedStyle(nodes[0]).width).not.toBe('7px');
    // The server's own style attributes are reported first.
    await sleep(100);
    const violations = [];
    addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
    const written = mutationsOf(() => hydrate(view(), host)).map(({ attributeName }) => attributeName);
    expect([[...new Set(written)], warnings]).toEqual([['style'], []]);
    width.value = 7;
    expect($$('#host *').every((el, index) => el === nodes[index])).toBe(true);
    expect($$('p').map((el) => getComputedStyle(el).width)).toEqual(Array(4).fill('7px'));
    await sleep(100);
    expect(violations).toEqual([]);
  },
);
