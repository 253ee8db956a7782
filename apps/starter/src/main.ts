import { mount } from 'quoin';
import { App } from './app.ts';

mount(App(), 'app');
import.meta.hot?.accept('./app.ts', (next) => next && mount(next.App(), 'app'));
