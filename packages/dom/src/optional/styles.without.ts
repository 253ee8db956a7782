import { leftOut } from '../support/left-out.ts';
import type { Styles } from './styles.ts';

const refuse = leftOut('styles', 'A style');

export const styles: Styles = { text: refuse, escape: refuse, write: refuse };
