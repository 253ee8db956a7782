// A chain of formats that has `nl2br` or `htmlEncode`, in a place that takes markup. The value is escaped exactly once.

import { escapeHtml } from '@quoin/dom/rules';
import { Raw, raw, toText } from '@quoin/dom/support';
import type { Call } from '../parse/tree.ts';
import { inTurn, isBuiltIn, type Transform } from './calls.ts';

/** Stands for a line break while other formats work on the text. Unicode keeps it for such uses. */
const BREAK = '\ufdd0';

const markBreaks = (value: unknown): unknown =>
  value instanceof Raw ? raw(`${value}`.replace(/\r?\n/g, '<br/>')) : toText(value).replace(/\r?\n/g, BREAK);
const showBreaks = (value: unknown): Raw =>
  value instanceof Raw ? value : raw(escapeHtml(toText(value)).replaceAll(BREAK, '<br/>'));

/** A call, its step, and Quoin's format of that name. */
export type ChainLink = [call: Call, step: Transform, builtIn?: unknown];

const formatOf = ([{ name, isRenderer }]: ChainLink): string | undefined => (isRenderer ? undefined : name);

/** Whether a call may turn text into markup. Of the built-in formats, only `nl2br` does. */
const mayMakeMarkup = (link: ChainLink): boolean =>
  !formatOf(link) || formatOf(link) === 'nl2br' || !isBuiltIn(link[0].name, link[2]);

export function markupChain(links: ChainLink[]): Transform {
  const steps: Transform[] = [];
  let hasBreaks = false;
  for (const [index, link] of links.entries()) {
    const format = formatOf(link);
    const [, step] = link;
    if (hasBreaks && mayMakeMarkup(link)) {
      steps.push(showBreaks);
      hasBreaks = false;
    }
    if (format === 'nl2br') {
      steps.push(markBreaks);
      hasBreaks = true;
    } else if (format !== 'htmlEncode') steps.push(step);
    else if (!hasBreaks) {
      steps.push((value) => (value instanceof Raw ? `${value}` : value));
      const later = links.slice(index + 1).filter((each) => formatOf(each) !== 'htmlEncode');
      const maker = later.find(mayMakeMarkup);
      if (!maker || formatOf(maker) === 'nl2br') continue;
      // Text is escaped as it is shown. So the value is encoded here only if the rest turns out to make markup of it.
      const rest = markupChain(later);
      steps.push((value, data) => {
        const result = rest(value, data);
        return [result].flat().some((each) => each instanceof Raw) ? rest(step(value, data), data) : result;
      });
      break;
    }
  }
  if (hasBreaks) steps.push(showBreaks);
  return inTurn(steps);
}
