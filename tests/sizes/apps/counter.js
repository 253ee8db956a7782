import { mount, signal } from 'quoin';

const count = signal(0);
mount({ tag: 'button', text: count, on: { click: () => count.value++ } }, 'app');
