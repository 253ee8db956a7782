// The flags by which the plug-in leaves parts out. Our bundler would fold a `false` away, so each is written in last.
// The source maps are made by then, so nothing here may move the code that they point at.

const FLAGS = ['WITHOUT_SELECTORS', 'WITHOUT_CONTROLS', 'WITHOUT_STRINGS'];

/** For `define`, in a build that always has every part. */
export const flagsOff = Object.fromEntries(FLAGS.map((name) => [name, 'false']));

/** A flag is a `false` with its name in a comment. So it costs an app nothing, and the plug-in can set it. */
const markedFlag = (name) => `/* QUOIN_${name} */ false`;

/** For `define`: each flag as a name that is as long as its final form. */
export const flagPlaceholders = Object.fromEntries(
  FLAGS.map((name) => [name, name.padEnd(markedFlag(name).length, '$')]),
);

const withFlags = (code) => code.replace(/\b(WITHOUT_[A-Z]+)\$+/g, (_, name) => markedFlag(name));

export const markedFlags = {
  name: 'marked-flags',
  generateBundle(_, files) {
    for (const chunk of Object.values(files)) {
      if (chunk.fileName.endsWith('.js')) chunk.code = withFlags(chunk.code);
    }
  },
};
