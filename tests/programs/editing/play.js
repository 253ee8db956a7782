// Plays an editing program with real keys and a real pointer, beside a plain model. The user types only the letter of the record
// that they last went to, without looking. So no record may ever hold another's letter, and none may lose one that was committed.
import { editingProgramOf } from './program.js';

const pickFrom = (items, fraction) => items[Math.floor(fraction * items.length)];
const ownerOf = (name) => name[0];
const fieldOf = (name) => name.slice(2);

function check(isTrue, message) {
  if (!isTrue) throw new Error(message);
}

class Player {
  /** By `letter.field`: what has been committed, and what a reset takes a `field` back to. */
  committed = {};
  loaded = {};
  /** The control that the user last went to, and the lazy typing in it. */
  target = null;
  typed = '';
  isSorted = false;

  constructor(page, app) {
    this.page = page;
    this.app = app;
  }

  call(name, ...values) {
    return this.page.evaluate((name, values) => board[name](...values), name, values);
  }

  get hasFocus() {
    return !!this.target && this.seen.focus === this.target;
  }

  commitTyping() {
    if (this.typed) this.committed[this.target] += this.typed;
    this.typed = '';
  }

  /** Looks at the page, and checks it. `mayLoseFocus` says that the step may have taken the focus from a control that is still shown. */
  async look(mayLoseFocus) {
    const hadFocus = this.seen && this.hasFocus;
    const shownBefore = this.seen?.page ?? {};
    const card = this.seen?.cardOf[this.target];
    const { data, page, focus, cardOf, unwanted, waitingCount, errors } = (this.seen = await this.call('look'));
    check(!errors.length, `It reported ${errors[0]}`);
    if (hadFocus && !this.hasFocus) {
      check(mayLoseFocus || !(this.target in page), `${this.target} has lost the focus to ${focus}`);
      const mustStay = this.typed && this.app.source === 'subset' && this.target in data;
      check(mayLoseFocus || !mustStay, `The typing in ${this.target} is lost, as its subset has hidden it`);
      this.typed = '';
    }
    for (const letter of Object.values(cardOf))
      check(
        !unwanted.includes(letter) || (letter === card && this.hasFocus),
        `${letter} is shown, and should be hidden`,
      );
    for (const [name, value] of Object.entries(data)) {
      const expected = (this.committed[name] ??= fieldOf(name) === 'done' ? false : '');
      if (typeof value === 'string') check(!value.replaceAll(ownerOf(name), ''), `${name} holds "${value}"`);
      if (!waitingCount) check(value === expected, `${name} holds "${value}", and not "${expected}"`);
    }
    for (const [name, value] of Object.entries(page)) {
      const expected = name === this.target && this.typed ? this.committed[name] + this.typed : this.committed[name];
      check(value === expected, `${name} shows "${value}", and not "${expected}"`);
      if (!(name in shownBefore)) this.loaded[name] = data[name];
    }
  }

  /** An edit that is being saved belongs to its list, and to its record's identity if that has no key. */
  async finishSaves() {
    await this.call('answer', 1000);
    await this.look();
  }

  async leave() {
    this.commitTyping();
    await this.call('blur');
    this.target = null;
    await this.look();
  }

  async goTo(fraction, isWanted) {
    await this.leave();
    this.target = pickFrom(Object.keys(this.seen.page).filter(isWanted), fraction) ?? null;
    await this.call('focus', this.target);
    await this.look();
  }

  async feed(name, picks) {
    if (!this.app.key && /Line|Away/.test(name)) await this.finishSaves();
    const card = this.seen.cardOf[this.target];
    const { copied, hasWritten } = await this.call('feed', name, picks);
    await this.look(!this.app.key && copied === card);
    if (hasWritten) this.loaded = { ...this.committed };
  }

  pointIn(letter, selector, down) {
    return this.page.evaluate(
      (selector, down) => {
        const { left, top, height } = document.querySelector(selector).getBoundingClientRect();
        return [Math.round(left + 4), Math.round(top + height * down)];
      },
      `.card[data-id="${letter}"]:not([inert]) ${selector}`,
      down,
    );
  }
}

const STEPS = {
  focus: (player, [fraction]) => player.goTo(fraction, (name) => fieldOf(name) !== 'done'),

  async type(player, picks) {
    if (!player.target) await STEPS.focus(player, picks);
    const { target, app } = player;
    if (!target) return;
    const letter = ownerOf(target);
    if (player.hasFocus && app.lazy[fieldOf(target)]) player.typed += letter;
    else if (player.hasFocus) player.committed[target] += letter;
    await player.page.keyboard.type(letter);
    await player.look();
    // One letter has been typed blindly, and then the user notices.
    if (!player.hasFocus && picks[1] < 0.5) await player.leave();
  },

  async enter(player) {
    player.commitTyping();
    await player.page.keyboard.press('Enter');
    await player.look();
  },

  async tab(player) {
    // From the last control, Tab would leave the page.
    if (!player.hasFocus || Object.keys(player.seen.page).at(-1) === player.target) return;
    player.commitTyping();
    await player.page.keyboard.press('Tab');
    await player.leave();
  },

  async escape(player) {
    player.typed = '';
    await player.page.keyboard.press('Escape');
    await player.look();
  },

  async tick(player, [fraction]) {
    await player.goTo(fraction, (name) => fieldOf(name) === 'done');
    if (!player.target) return;
    player.committed[player.target] = !player.committed[player.target];
    await player.page.keyboard.press(' ');
    await player.leave();
  },

  async answer(player, [fraction]) {
    await player.call('answer', 1 + Math.floor(fraction * 2));
    await player.look();
  },

  async sort(player, [fraction]) {
    const orderBy = pickFrom([null, null, 'name', '-name', '-letter'], fraction);
    player.isSorted = !!orderBy && player.app.source !== 'field';
    await player.call('sort', orderBy);
    await player.look();
  },

  async filter(player) {
    await player.call('filter');
    await player.look();
  },

  async reset(player) {
    player.typed = '';
    if (player.app.view === 'function')
      for (const name of Object.keys(player.seen.page)) player.committed[name] = player.loaded[name];
    await player.call('reset');
    await player.look();
  },

  async drag(player, [first, second, side]) {
    await player.leave();
    await player.finishSaves();
    const { cardOf, groups } = player.seen;
    const shown = [...new Set(Object.values(cardOf))];
    const [moved, other] = [pickFrom(shown, first), pickFrom(shown, second)];
    const groupOf = (letter, all) => Object.keys(all).find((id) => all[id].includes(letter));
    const isWithin = groupOf(moved, groups) === groupOf(other, groups);
    if (moved === other || (isWithin && player.isSorted)) return;
    const isAfter = side < 0.5;
    const { mouse } = player.page;
    // Rows must have come to rest, and the copy of an earlier drag must have gone.
    await player.page.evaluate(() =>
      Promise.allSettled(
        document
          .getAnimations()
          .flatMap(({ finished, effect }) => (effect.getTiming().fill === 'forwards' ? [] : finished)),
      ).then(() => {}),
    );
    await mouse.move(...(await player.pointIn(moved, 'b', 0.5)));
    await mouse.down();
    await mouse.move(...(await player.pointIn(other, '', isAfter ? 0.8 : 0.2)), { steps: 3 });
    await mouse.up();
    await player.look();
    const now = player.seen;
    const order = [...new Set(Object.values(now.cardOf))];
    check(groupOf(moved, now.groups) === groupOf(other, groups), `${moved} is not in the group of ${other}`);
    check(
      `${Object.values(now.groups).flat().sort()}` === `${Object.values(groups).flat().sort()}`,
      'Cards have come or gone',
    );
    if (!player.isSorted)
      check(order[order.indexOf(other) + (isAfter ? 1 : -1)] === moved, `${moved} is not beside ${other} in ${order}`);
    // A drop writes the arrays of two groups, and so is a load for the fields of their cards.
    const written = [moved, other].flatMap((letter) => groups[groupOf(letter, groups)]);
    for (const [name, card] of Object.entries(now.cardOf))
      if (written.includes(card)) player.loaded[name] = now.data[name];
  },
};

/** Plays the programs of some seeds, which the module at `path` has. Returns a failure for each that disagrees with the model. */
export async function playEditing(page, path, seeds) {
  const failures = [];
  for (const seed of seeds) {
    const { app, steps } = editingProgramOf(seed);
    const player = new Player(page, app);
    const done = [];
    try {
      const early = await page.evaluate(`import('${path}').then(({ start }) => start(${seed}))`);
      for (const name of early) player.committed[name] = (player.committed[name] ?? '') + ownerOf(name);
      await player.look();
      for (const name of early) player.loaded[name] = '';
      for (const { name, picks } of steps) {
        done.push(name);
        await (STEPS[name] ? STEPS[name](player, picks) : player.feed(name, picks));
      }
      await player.leave();
      await player.finishSaves();
    } catch (error) {
      failures.push({
        seed,
        step: `the end of: ${done.join(' ')}`,
        message: `${error.message}\n${JSON.stringify(app)}`,
      });
    }
  }
  return failures;
}
