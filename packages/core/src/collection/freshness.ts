// Decides which of the server's words is the latest. Answers, feeds and loads come by different roads, and overtake each other.

import { entryOf } from '@quoin/dom/support';
import { haveEqualContent } from '../data/equal-content.ts';
import { partOf } from '../data/parts.ts';
import { withFields } from './edits.ts';
import type { Entry } from './sorted-rows.ts';
import { isNewer, type Version } from './versions.ts';

/**
 * What the server has said of one row: all of it, some fields, how it was when it was `created`, or that it is gone.
 * News that is kept for a load has the version that the row had when the news came.
 */
export type News = [kind: 'whole' | 'partial' | 'created' | 'removed', row?: object, versionThen?: Version];

/** The versions of a row that has been put together from several words. A field with no entry has that of the `rest`. */
interface Versions {
  latest: Version;
  rest: Version;
  fields: Map<string, Version>;
}

/**
 * What is remembered of a row that is not shown. Its `state` says who has removed it, or that a load has only hidden it.
 * A row with the app's own key counts as `added` until a feed tells of it: a removal before that may be of an earlier record.
 */
interface Absence {
  state: 'removed by feed' | 'removed by user' | 'hidden' | 'added';
  time: number;
  version: Version;
  hiddenRow?: object;
}

/** A load that is on its way. It has, by key, all news since it was asked for, and whether the row is new since. */
export type Journal = Map<unknown, { isNew: boolean; news: News[] }>;

/** The rows that a load has brought, before they are shown. */
interface Load {
  entries: Map<unknown, Entry>;
  /** The server's row as it was known until now. */
  knownOf(key: unknown): object | undefined;
  /** Replaces a row of the load or, with no `row`, leaves it out. */
  put(key: unknown, row: object | undefined): void;
}

const MAX_ABSENCES = 10_000;

const isRemoval = (absence: Absence | undefined): absence is Absence => !!absence?.state.startsWith('removed');

export class Freshness {
  /** Counts up at each removal. */
  time = 0;
  readonly #readVersion: ((row: object) => Version) | undefined;
  readonly #versions = new WeakMap<object, Versions>();
  readonly #absences = new Map<unknown, Absence>();
  /** An iterator that is kept need not pass over the deleted entries again. */
  #oldestAbsences: Iterator<unknown> | undefined;
  /** In the order in which their loads were asked for. */
  #journals: Journal[] = [];

  constructor(readVersion?: (row: object) => Version) {
    this.#readVersion = readVersion;
  }

  #versionOf(row: object | undefined): Version {
    if (!row || !this.#readVersion) return undefined;
    const versions = this.#versions.get(row);
    return versions ? versions.latest : this.#readVersion(row);
  }

  /** Takes the version of a row from the server's `answer` alone. The user's row may have a version from elsewhere. */
  versionedBy(answer: object | undefined, row: object): object {
    const latest = this.#versionOf(answer);
    this.#versions.set(row, { latest, rest: latest, fields: new Map() });
    return row;
  }

  /** Lays fields over a row. Each field keeps its own version, since news of one field says nothing of the others. */
  #layOver(known: object, fields: object, versionThen: Version): object {
    const [latest, version] = [this.#versionOf(known), this.#versionOf(fields)];
    const { rest = latest, fields: earlier } = this.#versions.get(known) ?? {};
    const fresh = Object.entries(fields).filter(([name]) => !isNewer(earlier?.get(name) ?? rest, version));
    const row = withFields(known, Object.fromEntries(fresh));
    // Most answers have the whole row, whose own version then stands for all its fields.
    if (!this.#readVersion || (isNewer(version, latest) && fresh.length === Object.keys(row).length)) return row;
    const versions = new Map(earlier);
    // Fields with no version are only known to be later than the row was when they came.
    for (const [name] of fresh) versions.set(name, version ?? versionThen ?? latest);
    const isLatest = version !== undefined && !isNewer(latest, version);
    this.#versions.set(row, { latest: isLatest ? version : latest, rest, fields: versions });
    return row;
  }

  /** The server's row after some news. */
  #merge(known: object | undefined, [kind, row, versionThen]: News): object | undefined {
    if (!known || !row) return kind === 'partial' ? undefined : row;
    if (kind === 'created') return isNewer(this.#versionOf(row), this.#versionOf(known)) ? row : known;
    const isLaidOver = kind === 'partial' || isNewer(this.#versionOf(known), this.#versionOf(row));
    return isLaidOver ? this.#layOver(known, row, versionThen) : row;
  }

  /** A row of a load or a page, with whatever is later in the row that was `known` or hidden. */
  mergeLoaded(key: unknown, known: object | undefined, row: object): object | undefined {
    return this.#merge(known ?? this.hiddenRowOf(key), ['whole', row]);
  }

  /** Such a row after the news that has come since it was asked for. */
  afterNews(row: object | undefined, news: News[] = []): object | undefined {
    return news.reduce((known, each) => this.#merge(known, each), row);
  }

  /** Gives the server's row after some news, and keeps the news for the loads that are on their way. */
  hear(key: unknown, known: object | undefined, news: News, isNew: boolean = !known): object | undefined {
    const [kind, told] = news;
    const absence = known ? undefined : this.#absences.get(key);
    const row = this.#merge(known ?? absence?.hiddenRow, news);
    if (kind === 'whole' && row === told && this.#absences.get(key)?.state === 'added') this.#absences.delete(key);
    this.keepForLoads(key, kind === 'partial' ? [kind, told, this.#versionOf(known)] : [kind, row], isNew);
    // Some fields of a row do not show it again.
    if (!absence || kind !== 'partial') return row;
    absence.hiddenRow = row;
    return undefined;
  }

  /** With `until`, only for the loads that were asked for before that one. */
  keepForLoads(key: unknown, news: News, isNew: boolean, until?: Journal): void {
    for (const journal of this.#journals) {
      if (journal === until) return;
      const entry = entryOf(journal, key, () => ({ isNew: false, news: [] }));
      entry.isNew ||= isNew;
      if (news[0] === 'whole' || news[0] === 'removed') entry.news = [];
      entry.news.push(news);
    }
  }

  /** Remembers a row that is removed, or one that is hidden and may have news which the next load lacks. */
  remember(key: unknown, state: Absence['state'], row: object | undefined): void {
    const absences = this.#absences;
    const earlier = absences.get(key);
    // A feed tells of the user's own removal once more, which does not make that later.
    const time = !row && isRemoval(earlier) ? earlier.time : ++this.time;
    const mayBeEarlier = earlier?.state === 'added' && state === 'removed by feed';
    const version = (mayBeEarlier ? undefined : this.#versionOf(row)) ?? earlier?.version;
    absences.delete(key);
    absences.set(key, { state, time, version, hiddenRow: state === 'hidden' ? row : undefined });
    if (absences.size > MAX_ABSENCES) absences.delete((this.#oldestAbsences ??= absences.keys()).next().value);
  }

  hiddenRowOf(key: unknown): object | undefined {
    return this.#absences.get(key)?.hiddenRow;
  }

  isRemovedSince(key: unknown, time: number): boolean {
    const absence = this.#absences.get(key);
    return isRemoval(absence) && absence.time > time;
  }

  /** Whether a row is from before its removal. A feed is in order, so it may bring back as it was a row that it has removed. */
  isOutdated(key: unknown, row: object, isFromFeed?: boolean): boolean {
    const absence = this.#absences.get(key);
    if (!isRemoval(absence)) return false;
    const version = this.#versionOf(row);
    const mayBeEqual = isFromFeed && absence.state === 'removed by feed';
    return isNewer(absence.version, version) || (!mayBeEqual && version !== undefined && version === absence.version);
  }

  /** The fields of an answer that are not old. `seen` has each state of the server's row since the save was sent. */
  freshFields(changes: object, answer: object | undefined, seen: object[]): object {
    const fields = { ...changes, ...answer };
    if (this.#versionOf(answer) !== undefined) return fields;
    const [first, last] = [seen[0], seen[seen.length - 1]];
    const hasRisen = isNewer(this.#versionOf(last), this.#versionOf(first));
    const isFresh = ([name, value]: [string, unknown]): boolean => {
      const hasValue = (row: object): boolean => haveEqualContent(partOf(row, name), value);
      if (hasValue(last)) return name in changes;
      const isOverwritten = hasRisen && !haveEqualContent(partOf(first, name), partOf(last, name));
      return !isOverwritten && !seen.some(hasValue);
    };
    return Object.fromEntries(Object.entries(fields).filter(isFresh));
  }

  startLoad(): Journal {
    const journal: Journal = new Map();
    this.#journals.push(journal);
    return journal;
  }

  /** Whether a load still counts: it does not once a load that was asked for later has come. */
  isAwaited(journal: Journal): boolean {
    return this.#journals.includes(journal);
  }

  endLoad(journal: Journal): void {
    this.#journals = this.#journals.filter((each) => each !== journal);
  }

  /** Brings the rows of a load up to date. Without a `journal`, it is not known when they were read. */
  refresh(load: Load, journal?: Journal): void {
    this.#journals = journal ? this.#journals.slice(this.#journals.indexOf(journal) + 1) : [];
    // Most loads have nothing to be compared with.
    if (this.#readVersion || this.#journals[0]) this.#compareWithKnown(load, !!journal);
    if (journal) this.#replay(load, journal);
  }

  #compareWithKnown({ entries, knownOf, put }: Load, hasJournal: boolean): void {
    for (const entry of entries.values()) {
      const { key, row } = entry as { key: unknown; row: object };
      const known = knownOf(key);
      if (!known) for (const later of this.#journals) entryOf(later, key, () => ({ isNew: true, news: [] }));
      const isOutdated = !known && !hasJournal && this.isOutdated(key, row);
      put(key, isOutdated ? undefined : this.mergeLoaded(key, known, row));
    }
  }

  #replay({ entries, put }: Load, journal: Journal): void {
    for (const [key, { isNew, news }] of journal) {
      const row = entries.get(key)?.row as object | undefined;
      if (row || isNew) put(key, this.afterNews(row, news));
    }
  }
}
