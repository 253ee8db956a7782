// How values become markup.

import { boundState, shownValue } from '@quoin/dom/controls';
import { chooseOptions, optionMark, toMarkup } from '@quoin/dom/markup';
import { attributeMarkup, type CssPlace, decodeForRules, escapeCssAt, escapeHtml, type Rule } from '@quoin/dom/rules';
import type { Child } from '@quoin/dom/specs';
import { excluded, raw, type StaticRenderer, toText } from '@quoin/dom/support';
import { type Content, toContent } from './content.ts';
import type { Print, Read } from './context.ts';

export const printText: Print = (value) => escapeHtml(toText(value));

/** A comment has no escapes, so dashes and brackets stay encoded in it, in strings and nodes alike. */
export const printComment: Print = (value) => printText(value).replaceAll('-', '&#45;');

export const printContent: Print = (value, scope) => {
  if (typeof value === 'string') return escapeHtml(value);
  if (typeof value === 'number') return `${value}`;
  const content = toContent(value);
  if (Array.isArray(content)) return content.map((each) => printContent(each, scope)).join('');
  return typeof content === 'object' ? `${scope?.print ? scope.print(content) : content}` : escapeHtml(`${content}`);
};

export function printInCss(print: Print, place: CssPlace): Print {
  return (value) => print(escapeCssAt(toText(value), place));
}

/** For a field that is an attribute's whole value. */
export function printAttribute(name: string, rule: Rule): Print {
  const start = ` ${name}="`;
  return (given) => {
    const value = rule(given);
    return value == null ? '' : `${start + printText(value)}"`;
  };
}

export function printOptionValue(name: string, rule: Rule): Print {
  const print = printAttribute(name, rule);
  return (value) => print(value) + optionMark(rule(value));
}

/** For the markup of a value that has several parts, which the rule must see as a browser will. */
export function printJoinedAttribute(name: string, rule: Rule): Print {
  return (markup) => {
    const text = decodeForRules(markup as string);
    const value = rule(text);
    return value === text ? ` ${name}="${markup}"` : attributeMarkup(name, value);
  };
}

/** Reads an input's one-way `value`. A date input takes only its own spelling of a date. */
export function asInputShows(readValue: Read, readType: Read, readStep?: Read): Read {
  return (data, scope) =>
    shownValue({ type: readType(data, scope), step: readStep?.(data, scope) }, readValue(data, scope));
}

export function writeBound(
  tag: string,
  readState: Read,
  readType?: Read,
  readValue?: Read,
  readStep?: Read,
): Read<string> {
  return (data, scope) => {
    const type = toText(readType?.(data, scope)).toLowerCase();
    const attributes = { type, value: readValue?.(data, scope), step: readStep?.(data, scope) };
    return attributeMarkup(...boundState(readState(data, scope), tag, attributes, new Map()));
  };
}

export function writeOptions(readState: Read, write: Read<string>): Read<string> {
  return (data, scope) => chooseOptions(readState(data, scope), () => write(data, scope));
}

/** Stands for the string back end of a template, in an app that excludes strings. */
export const noString: Read<string> = () => excluded('strings', 'Rendering to a string');

export const printChild: StaticRenderer['render'] = (child) => toMarkup(child as Child);

/** Stands in where no model can be made: the markup is parsed again whenever it changes. */
export function asMarkup(write: Read<string>): Read<Content> {
  return (data, scope) => raw(write(data, { ...scope, print: printChild }));
}
