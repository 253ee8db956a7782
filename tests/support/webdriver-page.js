import { Button, By, Key } from 'selenium-webdriver';

/** `ArrowLeft` is `Key.ARROW_LEFT`. */
function keyNamed(name) {
  const special = { Enter: Key.RETURN, Backspace: Key.BACK_SPACE }[name];
  return name.length === 1 ? name : (special ?? Key[name.replace(/\B[A-Z]/g, '_$&').toUpperCase()]);
}

/** As much of a Puppeteer page as the tests use, on a WebDriver session. */
export function pageOf(driver) {
  let pointer = { x: 0, y: 0 };
  let scrolled = 0;
  const actions = () => driver.actions({ async: true });

  // Values travel as JSON text, as in Puppeteer, and not by WebDriver's own rules for them.
  async function evaluate(action, ...values) {
    const call =
      typeof action === 'string'
        ? action
        : `(${action})(${values.map((value) => JSON.stringify(value) ?? 'undefined')})`;
    const { value, error } = JSON.parse(
      // WebKit runs no microtasks after a driver's script, so they would wait for any next callback, even a ResizeObserver's.
      await driver.executeAsyncScript(`setTimeout(() => (async () => JSON.stringify({ value: await ${call} }))()
        .catch((error) => JSON.stringify({ error: \`\${error}\` })).then(arguments[0]))`),
    );
    if (error) throw new Error(error);
    return value;
  }

  const buttonOf = (options) => (options?.button === 'right' ? Button.RIGHT : Button.LEFT);
  const mouse = {
    async move(x, y, { steps = 1 } = {}) {
      const from = pointer;
      for (let step = 1; step <= steps; step++) {
        const along = (start, end) => Math.round(start + ((end - start) * step) / steps);
        pointer = { x: along(from.x, x), y: along(from.y, y) };
        await actions()
          .move({ ...pointer, duration: 0 })
          .perform();
      }
    },
    down: (options) => actions().press(buttonOf(options)).perform(),
    async up(options) {
      await actions().release(buttonOf(options)).perform();
      // WebKit's driver goes on reporting the right button as held, for the rest of the session.
      if (options?.button === 'right') page.isSpoilt = true;
    },
    click: (x, y) => mouse.move(x, y).then(mouse.down).then(mouse.up),
    // WebKit's driver scrolls by the difference from the last amount that it was given.
    wheel: ({ deltaY }) =>
      actions()
        .scroll(pointer.x, pointer.y, 0, (scrolled += deltaY))
        .perform(),
  };
  const keyboard = {
    down: (name) => actions().keyDown(keyNamed(name)).perform(),
    up: (name) => actions().keyUp(keyNamed(name)).perform(),
    press: (name) => actions().sendKeys(keyNamed(name)).perform(),
    type: (text) => actions().sendKeys(text.replaceAll('\n', Key.RETURN)).perform(),
  };
  const focus = (selector) => evaluate((each) => document.querySelector(each).focus(), selector);

  const page = {
    evaluate,
    goBack: () => driver.navigate().back(),
    reload: () => driver.navigate().refresh(),
    mouse,
    keyboard,
    focus,
    async goto(url) {
      await driver.get(url);
      // WebKit's driver may answer before the page's modules have run.
      await evaluate(
        () => document.readyState === 'complete' || new Promise((done) => addEventListener('load', () => done())),
      );
    },
    click: (selector) => driver.findElement(By.css(selector)).click(),
    type: (selector, text) => focus(selector).then(() => keyboard.type(text)),
    waitForFunction: (test) => driver.wait(() => evaluate(test), 30_000),
    select: (selector, ...values) =>
      evaluate(
        (each, chosen) => {
          const select = document.querySelector(each);
          for (const option of select.options) option.selected = chosen.includes(option.value);
          for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
        },
        selector,
        values,
      ),
  };
  return page;
}
