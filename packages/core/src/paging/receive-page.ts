import type { Journal } from '../collection/freshness.ts';
import type { Shared } from '../collection/inbox.ts';
import type { Entry } from '../collection/sorted-rows.ts';

/** Puts the rows of a page in a collection, as of when the page was asked for: `journal` has the news since. It removes no row. */
export function receivePage({ drafts, freshness }: Shared, entries: Iterable<Entry>, journal: Journal): void {
  for (const { key, row } of entries) {
    const known = drafts.serverRowOf(key);
    const fresh = freshness.afterNews(freshness.mergeLoaded(key, known, row as object), journal.get(key)?.news);
    if (!fresh) continue;
    freshness.keepForLoads(key, ['whole', fresh], !known, journal);
    drafts.setServerRow(key, fresh, true);
  }
}
