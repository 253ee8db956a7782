// `quoin/internal`: what the code that the plug-in writes imports. It is no public API, and changes with the plug-in.

export * from '@quoin/templates/compiled';
export { templateList } from './lists/list.ts';
export { fieldBinder, itemBinder } from './lists/row-editor.ts';
export { templateWindowed } from './lists/windowed.ts';
