// A carriage return is here because the HTML parser would turn it into a line feed.
const SPECIAL = /[&<>"'\r]/;

function entityOf(code: number): string | undefined {
  switch (code) {
    case 13:
      return '&#13;';
    case 34:
      return '&quot;';
    case 38:
      return '&amp;';
    case 39:
      return '&#39;';
    case 60:
      return '&lt;';
    case 62:
      return '&gt;';
    default:
      return undefined;
  }
}

/** Makes text safe as content and as a quoted attribute value. */
export function escapeHtml(text: string): string {
  if (!SPECIAL.test(text)) return text;
  let escaped = '';
  let from = 0;
  for (let index = 0; index < text.length; index++) {
    const entity = entityOf(text.charCodeAt(index));
    if (entity) {
      escaped += text.slice(from, index) + entity;
      from = index + 1;
    }
  }
  return escaped + text.slice(from);
}

/** The HTML parser drops one line feed after the start tag of these elements. */
export const DROPS_NEWLINE: RegExp = /^(pre|listing|textarea)$/;

export function keepNewline(content: string): string {
  return content[0] === '\n' ? `\n${content}` : content;
}

export const VOID_TAG: RegExp = /^(area|base|br|col|embed|frame|hr|img|input|link|meta|param|source|track|wbr)$/;
