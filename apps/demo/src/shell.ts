import { type Child, mount } from 'quoin';
import icon from './icon.svg';
import './shell.css';

const PAGES = {
  '/': 'Rows',
  '/live/': 'Live',
  '/issues/': 'Issues',
  '/board/': 'Board',
  '/todomvc/': 'TodoMVC',
  '/playground/': 'Playground',
};

/** Shows a page inside the site's frame, with its source below it. `sources` has the markup of each file. */
export function showPage(content: Child, sources: Record<string, string>): void {
  const links = Object.entries(PAGES).map(([href, text]) => ({
    tag: 'a',
    href,
    text,
    'aria-current': href === location.pathname.replace('index.html', '') ? 'page' : null,
  }));
  const isMain = ([path]: string[]) => +path.endsWith('main.ts');
  const files = Object.entries(sources)
    .sort((a, b) => isMain(b) - isMain(a))
    .map(([path, html]) => ({
      tag: 'details',
      children: [
        { tag: 'summary', text: `${path.split('/').pop()} · ${html.split('\n').length} lines` },
        { tag: 'pre', tabindex: 0, children: { tag: 'code', html } },
      ],
    }));
  mount(
    [
      {
        tag: 'header',
        cls: 'site-bar',
        children: [
          { tag: 'strong', children: [{ tag: 'img', src: icon, alt: '', width: 20, height: 20 }, 'Quoin'] },
          { tag: 'nav', 'aria-label': 'Demos', children: links },
        ],
      },
      {
        tag: 'main',
        cls: 'site-main',
        children: [
          content,
          { tag: 'section', cls: 'source', children: [{ tag: 'h2', text: 'The source of this page' }, files] },
        ],
      },
    ],
    'app',
  );
}

export function heading(title: string, lead: string): Child {
  return {
    cls: 'intro',
    children: [
      { tag: 'h1', text: title },
      { tag: 'p', text: lead },
    ],
  };
}

/** A message that screen readers hear when it comes. */
export function notice(message: () => string | undefined): Child {
  return { role: 'alert', children: () => message() && { tag: 'p', cls: 'notice', text: message } };
}
