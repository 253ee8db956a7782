// Keeps the attributes and properties of a spec's element up to date.

import { findSetting, reflectedName, type Setting } from '@quoin/dom/specs';
import { owner, reportTo } from '@quoin/dom/support';
import { attempt, Watcher } from '../ownership/watcher.ts';

/** A setting in the page. `value` is what was last written, and a live setting has a watcher. */
export interface ShownSetting extends Setting {
  watcher?: Watcher;
}

/** Writes a setting now and, if it is live, at each change. The first value goes to `write`. */
function start(el: Element, setting: ShownSetting, write: (value: unknown) => void, watcher?: Watcher): void {
  const { attribute, read } = setting;
  if (!read) {
    try {
      write(setting.value);
    } catch (error) {
      reportTo(owner, error);
    }
    return;
  }
  setting.watcher = watcher ?? new Watcher();
  setting.watcher.watch(read, (value) => {
    write(value);
    setting.value = value;
    write = (next) => Object.is(next, setting.value) || attribute.change(el, next, setting.value);
  });
}

export function createSettings(el: Element, settings: ShownSetting[]): void {
  for (const setting of settings) start(el, setting, (value) => setting.attribute.set(el, value));
}

export function updateSettings(el: Element, shown: ShownSetting[], next: ShownSetting[]): void {
  let removed: string[] | undefined;
  for (const { attribute, value, watcher } of shown) {
    const kept = findSetting(next, attribute);
    if (!kept?.read) watcher?.end();
    if (kept) continue;
    attempt(() => attribute.change(el, undefined, value));
    // Taking back a property removes the attribute that it reflects.
    if (attribute.isProperty) (removed ??= []).push(reflectedName(attribute.name));
  }
  for (const setting of next) {
    const { attribute } = setting;
    const old = findSetting(shown, attribute);
    if (old && !old.read && !setting.read && old.value === setting.value && !removed) continue;
    const isShown = (value: unknown): unknown =>
      old && Object.is(value, old.value) && !removed?.includes(attribute.name);
    if (setting.read) setting.value = old?.value;
    start(el, setting, (value) => isShown(value) || attribute.change(el, value, old?.value), old?.watcher);
  }
}
