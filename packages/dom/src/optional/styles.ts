import { writeStyle } from '../nodes/write-style.ts';
import { escapeCss } from '../rules/escape-css.ts';
import { styleText } from '../rules/styles.ts';

export interface Styles {
  text: typeof styleText;
  escape: typeof escapeCss;
  write: typeof writeStyle;
}

export const styles: Styles = { text: styleText, escape: escapeCss, write: writeStyle };
