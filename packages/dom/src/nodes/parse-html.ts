import { unshadowed } from '../support/unshadowed.ts';
import { languageIn } from './namespaces.ts';

type Policy = Record<string, (text: string) => string>;
interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}

let policy: Policy | undefined;

/** Passes text that the rules have let through to the Trusted Types policy, for the property `name` of `el`. */
export function trust(text: string, el: Element, name: string): string {
  const pass = (value: string): string => value;
  const rules: Policy = { createHTML: pass, createScript: pass, createScriptURL: pass };
  try {
    policy ??= (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy('quoin', rules);
  } catch {
    // The page bars this policy. If the page also demands Trusted Types, the browser reports that at the write.
    policy = rules;
  }
  const isMarkup = /html|doc/i.test(name);
  const isScript = el.localName === 'script' && /text/i.test(name);
  return (policy ?? rules)[isMarkup ? 'createHTML' : isScript ? 'createScript' : 'createScriptURL'](text);
}

/** Whether the content of a node is text, whatever tags it has. */
export function holdsText(parent: Node | undefined): boolean {
  return /^(script|style|textarea)$/.test((parent as Element | undefined)?.localName ?? '');
}

/** Parses markup for a place under `parent`. */
export function parseHtml(markup: string, parent?: Node): DocumentFragment {
  return parseIn(languageIn(parent) || (holdsText(parent) ? (parent as Element).localName : ''), markup);
}

/** Parses markup as the content of a tag, or of none. All markup is parsed here, and no script in it runs. */
export function parseIn(wrapper: string, markup: string): DocumentFragment {
  // A <template> takes table rows and cells at its top, where other elements drop them.
  const template = document.createElement('template');
  template.innerHTML = trust(wrapper ? `<${wrapper}>${markup}</${wrapper}>` : markup, template, 'innerHTML');
  const { content } = template;
  if (wrapper) {
    const outer = content.firstChild as Element;
    while (outer.firstChild) outer.before(outer.firstChild);
    outer.remove();
  }
  for (const el of content.querySelectorAll<HTMLElement>('[style]')) {
    // A Content Security Policy leaves a parsed style attribute without effect.
    const { style } = unshadowed(el);
    if (!style.length) style.cssText = el.getAttribute('style') as string;
  }
  return content;
}
