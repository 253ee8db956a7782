// What the modules need for the sake of an app's bundle, and our own bundler would undo or has no option for.
// The source maps are made by then, so nothing here may move the code that they point at.

const FLAGS = ['WITHOUT_SELECTORS', 'WITHOUT_CONTROLS', 'WITHOUT_STRINGS'];

/** For `define`, in a build that always has every part. */
export const flagsOff = Object.fromEntries(FLAGS.map((name) => [name, 'false']));

/** A flag is a `false` with its name in a comment. So it costs an app nothing, and the Vite plug-in can set it. */
const markedFlag = (name) => `/* QUOIN_${name} */ false`;

/** For `define`: each flag as a name that is as long as its final form. */
export const flagPlaceholders = Object.fromEntries(
  FLAGS.map((name) => [name, name.padEnd(markedFlag(name).length, '$')]),
);

const withFlags = (code) => code.replace(/\b(WITHOUT_[A-Z]+)\$+/g, (_, name) => markedFlag(name));

/** What we `import * as` is constant, so a plain object will do in place of a getter for each name. */
const withPlainNamespaces = (code) =>
  code.replace(/\/\* @__PURE__ \*\/ __exportAll\((\{[^}]*\})\)/g, (_, getters) => getters.replace(/: \(\) => /g, ': '));

export const forApps = {
  name: 'for-apps',
  generateBundle(_, files) {
    for (const chunk of Object.values(files)) {
      if (chunk.fileName.endsWith('.js')) chunk.code = withPlainNamespaces(withFlags(chunk.code));
    }
  },
};
