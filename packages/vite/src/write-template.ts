import { nodeBackEnd, stringBackEnd } from '@quoin/templates/compile';
import type { Tree } from '@quoin/templates/parse';
import { TemplateCode, toCode, Unsettled } from './code-builder.ts';

/** Browsers do not all make the same nodes of these. */
const UNSURE: [RegExp, string][] = [
  [/<noscript/i, 'What a <noscript> holds depends on the browser'],
  [
    /<select(?:(?!<\/select).)*<(?!\/|!--|tpl|opt(ion|group))[a-z][^\s:>]*[\s>]/is,
    'Browsers differ on what a <select> may hold',
  ],
  [/<\?/, 'Browsers differ on what "<?" starts'],
];

/** The tags that show that a template is for a place inside an `<svg>` or a `<math>`, if they come before those. */
const FOREIGN_TAGS: Record<string, RegExp> = {
  svg: /<(?:svg|(g|circle|ellipse|line|path|poly(?:gon|line)|rect|text(?:path)?|tspan|use|image|defs|stop|symbol|marker|mask|pattern|filter|switch|set|desc|view|mpath|metadata|animate\w*|clippath|foreignobject|\w+gradient|fe[a-z]+))[\s/>]/i,
  math: /<(?:math|(m(?:[inos]|row|text|frac|sqrt|root|su[bp]|subsup|under|over|underover|table|t[rd]|space|padded|phantom|style|error|multiscripts)|semantics))[\s/>]/i,
};

export interface Written {
  /** What follows the name of a function: it is the template's `Compiled`. */
  code: string;
  needsSource: boolean;
  unknownFormats: Map<string, number>;
}

export interface WriteOptions {
  importOf(name: string): string;
  hasChecks: boolean;
  /** How it may be shown: as `html`, only as the rows of a list, or in any way. */
  kind: 'tagged' | 'rows' | 'any';
}

/** Writes the code of a template. It throws `Unsettled` if that is better left to the browser. */
export function writeTemplate(tree: Tree, source: string, { importOf, hasChecks, kind }: WriteOptions): Written {
  for (const [sign, reason] of UNSURE) if (sign.test(source)) throw new Unsettled(reason);
  const written = new TemplateCode(importOf, hasChecks);
  const isTagged = kind === 'tagged';
  const write = toCode(stringBackEnd(tree, { build: written.builder(), isTagged }));

  function nodesFor(isForRows: boolean): string {
    const codeIn = (language: string, isGiven: boolean): string => {
      const build = written.builder(isGiven ? language : undefined);
      return toCode(nodeBackEnd(tree, { build, isTagged, isForRows }, language));
    };
    const inEach = new Set(['', ...Object.keys(FOREIGN_TAGS)].map((language) => attempt(() => codeIn(language, true))));
    if (inEach.size === 1 && !inEach.has(undefined)) return [...inEach][0] as string;
    // It is HTML, which has nothing to show in another language, unless it has that language's tags.
    const languages = Object.keys(FOREIGN_TAGS).filter((language) => FOREIGN_TAGS[language].exec(source)?.[1]);
    return languages.map((each) => `language === "${each}" ? ${codeIn(each, false)} : `).join('') + codeIn('', false);
  }

  let nodes: string;
  try {
    const [forRows, forOthers] = (kind === 'any' ? [true, false] : [kind === 'rows']).map(nodesFor);
    nodes = forOthers && forOthers !== forRows ? `context.marks ? (${forRows}) : (${forOthers})` : forRows;
  } catch (error) {
    // It may never be shown as nodes, so the error is left for when it is.
    throw error instanceof SyntaxError ? new Unsettled(error.message) : error;
  }
  const constants = [...written.constants].map(([text, name]) => `  const ${name} = ${text};\n`).join('');
  const { needsSource, unknownFormats } = written;
  return {
    code: `(context) {\n${constants}  return [\n    ${write},\n    (language) => ${nodes},\n  ];\n}`,
    needsSource,
    unknownFormats,
  };
}

/** Gives nothing for markup that cannot be settled in a language that it may not be meant for. */
function attempt(write: () => string): string | undefined {
  try {
    return write();
  } catch (error) {
    if (error instanceof Unsettled || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
