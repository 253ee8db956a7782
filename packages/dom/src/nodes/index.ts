// Children as nodes: making, writing and inserting them.

export { findTarget } from './find-target.ts';
export { insert } from './insert.ts';
export { insertNode, isRemoving, motion, moveNode, removeContent, removeNode } from './mutation.ts';
export { createElement } from './names.ts';
export { contentNode, languageIn } from './namespaces.ts';
export { parseHtml, trust } from './parse-html.ts';
export { joinPlacing, placing, whenPlaced } from './placing.ts';
export { attachOnce, callRef, toNodes } from './to-nodes.ts';
export { reflectedName } from './write-property.ts';
export { attributeWriter, type Writer } from './writers.ts';
