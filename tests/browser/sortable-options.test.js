import { useBrowser } from '../support/browser.js';
import { testOptionsWith } from '../support/sortable-options.js';

const tab = useBrowser();

describe.each(['mouse', 'keyboard'])('by %s', (input) => testOptionsWith(tab, input));
