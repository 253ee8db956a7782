// What the page and its stand-in server say to each other.

import type { Change } from 'quoin';

export const STATUSES = ['new', 'packed', 'shipped', 'held'] as const;

export interface Order {
  id: number;
  customer: { name: string; city: string };
  status: (typeof STATUSES)[number];
  total: number;
  note: string;
  version: number;
}

export interface Settings {
  /** Changes a second. */
  rate: number;
  saves: 'quick' | 'slow' | 'failing';
}

/** Changes that are made together travel together, and get their outcomes together. */
export type Request = { settings: Settings } | { ticket: number; changes: Change<Order>[] };

export type Outcome = { row?: Order; error?: string };

export type Message =
  { all: string } | { news: { rows: Order[]; removed: number[] } } | { ticket: number; outcomes: Outcome[] };
