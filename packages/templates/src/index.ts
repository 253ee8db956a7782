export { raw } from '@quoin/dom';
export { createTemplate } from './create-template.ts';
export { Format } from './formats/format.ts';
export { html } from './html.ts';
export { type RowTemplate, Template, template } from './template.ts';
