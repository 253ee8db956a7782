// Finds out how a module uses Quoin.

import { Module } from './module.ts';
import { ownBuildOf, type Resolve } from './own-copy.ts';
import { parse } from './parse.ts';
import { findUses, type Use } from './uses.ts';

export interface Reading {
  module: Module;
  uses: Use[];
  /** For each use, the build of this copy of Quoin that it comes from, if it does. */
  builds: (string | undefined)[];
}

function mayHaveUses(code: string): boolean {
  const mayHaveList = /\b(list|windowed)\b/.test(code) && code.includes('quoin');
  return /\bimport\b/.test(code) && (mayHaveList || /\b(html|(t|T|createT)emplate)\b/.test(code));
}

/** Gives nothing if the module has no use of interest, and throws if it cannot be parsed. */
export async function readUses(code: string, file: string, resolve: Resolve): Promise<Reading | undefined> {
  if (!mayHaveUses(code)) return undefined;
  const module = new Module(code, parse(code, file));
  const found = findUses(module);
  const sources = [...new Set(found.map(({ source }) => source))];
  const builds = await Promise.all(sources.map((source) => ownBuildOf(resolve, source, file)));
  const buildOf = ({ source }: Use): string | undefined => builds[sources.indexOf(source)];
  const uses = found.filter((use) => buildOf(use) || /^quoin(\/templates)?$/.test(use.source));
  return uses.length ? { module, uses, builds: uses.map(buildOf) } : undefined;
}
