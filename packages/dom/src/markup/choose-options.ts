import { pickerOf } from '../controls/choices.ts';
import { decodeHtml } from '../rules/decode.ts';

// Comments and other tags are matched too, so that nothing inside them is taken for an option.
const TAG = /<!--.*?(?:-->|$)|<([a-z][^\s/>]*)((?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)(?:>|$)/gis;
const ATTRIBUTE = /[\s/]([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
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
  return markup.replace(TAG, (whole, tag: string | undefined, attributes: string, start: number) => {
    if (tag?.toLowerCase() !== 'option') return whole;
    let value: unknown = textAt(markup, start + whole.length);
    const kept = attributes.replace(ATTRIBUTE, (attribute, name: string, double, single, bare) => {
      if (name === MARK) value = offered[double];
      else if (/^value$/i.test(name)) value = decodeHtml(double ?? single ?? bare ?? '');
      return name === MARK || /^selected$/i.test(name) ? '' : attribute;
    });
    const isChosen = !isDone && picks(value);
    isDone ||= isChosen && !Array.isArray(state);
    return `<${tag}${kept}${isChosen ? ' selected=""' : ''}>`;
  });
}
