// Children as strings.

export { chooseOptions, optionMark } from './choose-options.ts';
export { toMarkup } from './to-markup.ts';
