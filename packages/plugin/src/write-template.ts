import { callsRenderer, nodeBackEnd, stringBackEnd } from '@quoin/templates/compile';
import type { Tree } from '@quoin/templates/parse';
import { type CodeOptions, TemplateCode, toCode, Unsettled } from './code-builder.ts';

/** Browsers do not all make the same nodes of such markup. */
const UNSURE: [RegExp, string][] = [
  [/<noscript/i, 'What a <noscript> holds depends on the browser'],
  [
    /<select(?:(?!<\/select).)*<(?!\/|!--|tpl|opt(ion|group))[a-z][^\s:>]*[\s>]/is,
    'Browsers differ on what a <select> may hold',
  ],
  [/<\?/, 'Browsers differ on what "<?" starts'],
];

/** HTML first. */
const LANGUAGES = ['', 'svg', 'math'];

export interface Written {
  /** The parameters and body of a function, which is the template's `Compiled`. */
  code: string;
  needsSource: boolean;
  unknownFormats: Map<string, number>;
}

export interface WriteOptions extends CodeOptions {
  /** How the template may be shown: as `html`, only as the rows of a list, or in any way. */
  kind: 'tagged' | 'rows' | 'any';
}

/** Writes the code of a template. Throws `Unsettled` if the template is better left to the browser's compiler. */
export function writeTemplate(tree: Tree, source: string, options: WriteOptions): Written {
  const { importOf, kind } = options;
  for (const [sign, reason] of UNSURE) if (sign.test(source)) throw new Unsettled(reason);
  const written = new TemplateCode(options);
  const isTagged = kind === 'tagged';
  const write = toCode(stringBackEnd(tree, { build: written.builder(), isTagged }));

  /** A template may be shown in HTML, SVG or MathML. Each language whose code differs from the code for HTML gets a branch. */
  function nodesFor(hasBinders: boolean): string {
    const [ownHtml, ...others] = LANGUAGES.map((language) =>
      toCode(nodeBackEnd(tree, { build: written.builder(language), isTagged, hasBinders }, language)),
    );
    // Content inside an HTML element is HTML in any language, which only the code for another language says outright.
    const parseRoot = importOf('parseRoot');
    const asHtml = (code: string): string => code.replaceAll(`${parseRoot}(language,`, `${parseRoot}("",`);
    const inHtml = others.find((code) => asHtml(code) === asHtml(ownHtml)) ?? ownHtml;
    const branches = others.map((code, index) =>
      code === inHtml ? '' : `language === "${LANGUAGES[index + 1]}" ? ${code} : `,
    );
    return branches.join('') + inHtml;
  }

  let nodes: string;
  try {
    const [forRows, forOthers] = (kind === 'any' ? [true, false] : [kind === 'rows']).map(nodesFor);
    nodes = forOthers && forOthers !== forRows ? `context.marks ? (${forRows}) : (${forOthers})` : forRows;
  } catch (error) {
    // The template may never be shown as nodes, so the error is left for run time.
    throw error instanceof SyntaxError ? new Unsettled(error.message) : error;
  }
  const constants = [...written.constants].map(([text, name]) => `  const ${name} = ${text};\n`).join('');
  const lastEntry = callsRenderer(tree) ? '    true,\n' : '';
  const { needsSource, unknownFormats } = written;
  return {
    code: `(context) {\n${constants}  return [\n    ${write},\n    (language) => ${nodes},\n${lastEntry}  ];\n}`,
    needsSource,
    unknownFormats,
  };
}
