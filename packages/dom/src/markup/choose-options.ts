import { pickerOf } from '../controls/choices.ts';
import { decodeHtml } from '../rules/decode.ts';
import { ATTRIBUTE, tokenAt } from '../rules/tokens.ts';

const OPTION_END = /<\/?(?:option|optgroup)[\s>]|$/gi;
const MARK = 'quoin-value';

/** The values of options, for the select that is being written. */
let values: unknown[] | undefined;

/** Goes in an option's tag, to carry a value that markup cannot, such as `null` or an object, to its select. */
export function optionMark(value: unknown): string {
  return values && typeof value === 'object' ? ` ${MARK}="${values.push(value) - 1}"` : '';
}

function textAt(markup: string, start: number): string {
  OPTION_END.lastIndex = start;
  const content = markup.slice(start, OPTION_END.exec(markup)?.index).replace(/<[^<>]*>/g, '');
  return decodeHtml(content)
    .replace(/[\t-\r ]+/g, ' ')
    .replace(/^ | $/g, '');
}

/** Replaces the start tag of each option. Other tags and comments are read too, so that nothing inside them is taken for one. */
function rewriteOptions(markup: string, rewrite: (name: string, attributes: string, end: number) => string): string {
  let result = '';
  let end = 0;
  for (let start: number; (start = markup.indexOf('<', end)) >= 0; ) {
    const [source, slash, name, attributes = ''] = tokenAt(markup, start) ?? ['<'];
    result += markup.slice(end, start);
    end = start + source.length;
    result += !slash && name?.toLowerCase() === 'option' ? rewrite(name, attributes, end) : source;
  }
  return result + markup.slice(end);
}

/** Writes the content of a select, whatever makes it, with `selected` on just the options that `state` picks. */
export function chooseOptions(state: unknown, write: () => string): string {
  const outer = values;
  const offered: unknown[] = (values = []);
  let markup: string;
  try {
    markup = write();
  } finally {
    values = outer;
  }
  const picks = pickerOf(state);
  let isDone = false;
  return rewriteOptions(markup, (tag, attributes, end) => {
    let value: unknown = textAt(markup, end);
    let kept = '';
    for (const [source, name, double, single, bare = ''] of attributes.matchAll(ATTRIBUTE)) {
      if (name === MARK) value = offered[+double];
      else if (/^value$/i.test(name)) value = decodeHtml(double ?? single ?? bare);
      if (name !== MARK && !/^selected$/i.test(name)) kept += ` ${source}`;
    }
    const isChosen = !isDone && picks(value);
    isDone ||= isChosen && !Array.isArray(state);
    return `<${tag}${kept}${isChosen ? ' selected=""' : ''}>`;
  });
}
