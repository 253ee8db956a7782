// What the modules need for the sake of an app's bundle, and our own bundler would undo or has no option for.

/** A flag is a `false` with its name in a comment. So it costs an app nothing, and the Vite plug-in can set it. */
const withFlags = (code) => code.replace(/\bWITHOUT_[A-Z]+\b/g, '/* QUOIN_$& */ false');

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
