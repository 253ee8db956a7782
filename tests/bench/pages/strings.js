// Quoin's entrant for strings. It is bundled once with the plug-in, and once without.
import { template } from 'quoin';

const rows = template('<tpl for="rows"><tr><td>{id}</td><td title="{note}">{label}</td><td>{note}</td></tr></tpl>');

export const render = (data) => rows.apply(data);
