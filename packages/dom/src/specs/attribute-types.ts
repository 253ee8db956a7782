// The attributes of each tag, for an editor to suggest. None of this limits what a spec may have.

type Split<Text, Mark extends string, Found = never> = Text extends `${infer First}${Mark}${infer Rest}`
  ? Split<Rest, Mark, Found | First>
  : Found | Text;

/** Attributes as they are listed below: a name, and any values after `=`. */
type NameIn<Entry> = Entry extends `${infer Name}=${string}` ? Name : Entry & string;
type ValuesIn<Entry> = Entry extends `${string}=${infer Values}` ? Split<Values, '|'> : never;

/** Takes anything, as `unknown` does, but does not swallow the other members of a union. */
export type Anything = NonNullable<unknown> | null | undefined;

type Suggesting<Value> = Value | (() => Value | Anything) | Anything;

type Attributes<Entries> = { [Entry in Entries & string as NameIn<Entry>]?: Suggesting<ValuesIn<Entry>> };

type Global =
  | 'id title lang slot tabindex accesskey autofocus inert hidden=until-found dir=ltr|rtl|auto translate=yes|no'
  | 'contenteditable=true|false|plaintext-only draggable=true|false spellcheck=true|false popover=auto|manual|hint'
  | 'inputmode=none|text|decimal|numeric|tel|search|email|url enterkeyhint=enter|done|go|next|previous|search|send'
  | 'autocapitalize=none|sentences|words|characters is part nonce'
  | 'aria-label aria-labelledby aria-describedby aria-description aria-controls aria-owns aria-activedescendant aria-level'
  | 'aria-valuemin aria-valuemax aria-valuenow aria-valuetext aria-rowcount aria-colcount aria-errormessage'
  | `aria-${'atomic' | 'busy' | 'disabled' | 'expanded' | 'hidden' | 'invalid' | 'modal'}=true|false`
  | `aria-${'multiselectable' | 'readonly' | 'required' | 'selected'}=true|false`
  | 'aria-checked=true|false|mixed aria-pressed=true|false|mixed aria-current=page|step|location|date|time|true|false'
  | 'aria-live=off|polite|assertive aria-sort=ascending|descending|other|none aria-orientation=horizontal|vertical'
  | 'aria-haspopup=menu|listbox|tree|grid|dialog aria-autocomplete=none|inline|list|both'
  | `role=${Landmarks}|${Widgets}|${Structures}`;
type Landmarks = 'banner|complementary|contentinfo|form|main|navigation|region|search|alert|log|status|timer';
type Widgets =
  'alertdialog|button|checkbox|combobox|dialog|link|listbox|menu|menubar|menuitem|option|progressbar|radio|radiogroup|slider|switch|tab|tablist|tabpanel|textbox|tree|treeitem';
type Structures =
  'cell|columnheader|grid|gridcell|group|heading|img|list|listitem|none|presentation|row|rowgroup|rowheader|separator|table|toolbar|tooltip';

type Target = '_self|_blank|_parent|_top';
type Encoding = 'application/x-www-form-urlencoded|multipart/form-data|text/plain';
type Referrer =
  'referrerpolicy=no-referrer|origin|same-origin|strict-origin|strict-origin-when-cross-origin|unsafe-url';
type Cors = 'crossorigin=anonymous|use-credentials';
type Fetched = Cors | Referrer | 'fetchpriority=high|low|auto';
type Link = Referrer | `href download ping target=${Target} rel=noopener|noreferrer|nofollow|external|next|prev|help`;
type Media = Cors | 'src autoplay controls loop muted preload=none|metadata|auto';
type Control = 'name form disabled';
type Entered =
  | Control
  | 'value required autocomplete=on|off|name|email|username|current-password|new-password|one-time-code|tel|street-address|postal-code|country|url';
type Typed = Entered | 'placeholder readonly minlength maxlength dirname';
type Submitter =
  | `formaction formnovalidate formmethod=get|post|dialog formenctype=${Encoding} formtarget=${Target}`
  | 'popovertarget popovertargetaction=toggle|show|hide';
type InputType =
  'text|search|number|range|checkbox|radio|email|password|tel|url|date|time|datetime-local|month|week|color|file|hidden|submit|reset|button|image';
type Painted =
  | 'transform opacity fill=none|currentColor fill-opacity fill-rule=nonzero|evenodd clip-path mask filter'
  | 'stroke=none|currentColor stroke-width stroke-opacity stroke-dasharray stroke-dashoffset'
  | 'stroke-linecap=butt|round|square stroke-linejoin=miter|round|bevel';
type Boxed = Painted | 'x y width height';
type Gradient = 'href gradientTransform gradientUnits=userSpaceOnUse|objectBoundingBox spreadMethod=pad|reflect|repeat';
type Lettered = Painted | 'x y dx dy font-size font-weight dominant-baseline text-anchor=start|middle|end';

interface OwnAttributes {
  a: Link | 'hreflang type';
  area: Link | 'alt coords shape=rect|circle|poly|default';
  audio: Media;
  base: `href target=${Target}`;
  blockquote: 'cite';
  button: Control | Submitter | 'value type=submit|reset|button commandfor command=show-modal|close|toggle-popover';
  canvas: 'width height';
  col: 'span';
  colgroup: 'span';
  data: 'value';
  del: 'cite datetime';
  details: 'open name';
  dialog: 'open closedby';
  embed: 'src type width height';
  fieldset: Control;
  form: `action name novalidate rel method=get|post|dialog autocomplete=on|off enctype=${Encoding} target=${Target}`;
  iframe: Referrer | 'src srcdoc name sandbox allow allowfullscreen width height loading=eager|lazy';
  img: Fetched | 'src srcset sizes alt width height usemap ismap loading=eager|lazy decoding=sync|async|auto';
  input:
    | Typed
    | Submitter
    | `type=${InputType} checked min max step pattern list multiple size accept capture=user|environment src alt`;
  ins: 'cite datetime';
  label: 'for htmlFor';
  li: 'value';
  link:
    | Fetched
    | 'href type media sizes integrity hreflang rel=stylesheet|icon|preload|modulepreload|preconnect|canonical|alternate|manifest as=script|style|font|image|fetch';
  map: 'name';
  meta: 'name content charset http-equiv media';
  meter: 'value min max low high optimum';
  object: 'data type name form width height';
  ol: 'reversed start type=1|a|A|i|I';
  optgroup: 'label disabled';
  option: 'value label selected disabled';
  output: 'for htmlFor name form';
  progress: 'value max';
  q: 'cite';
  script: Fetched | 'src async defer nomodule integrity type=module|importmap|application/json';
  select: Entered | 'multiple size';
  slot: 'name';
  source: 'src srcset sizes type media width height';
  style: 'media';
  td: 'colspan rowspan headers';
  template: 'shadowrootmode=open|closed';
  textarea: Typed | 'rows cols wrap=soft|hard';
  th: 'colspan rowspan headers abbr scope=col|row|colgroup|rowgroup';
  time: 'datetime';
  track: 'src srclang label default kind=subtitles|captions|descriptions|chapters|metadata';
  video: Media | 'poster playsinline width height';

  svg: Boxed | 'viewBox preserveAspectRatio xmlns';
  circle: Painted | 'cx cy r';
  clipPath: 'clipPathUnits=userSpaceOnUse|objectBoundingBox';
  defs: never;
  ellipse: Painted | 'cx cy rx ry';
  foreignObject: Boxed;
  g: Painted;
  image: Boxed | 'href preserveAspectRatio';
  line: Painted | 'x1 y1 x2 y2';
  linearGradient: Gradient | 'x1 y1 x2 y2';
  mask: Boxed;
  path: Painted | 'd pathLength';
  polygon: Painted | 'points';
  polyline: Painted | 'points';
  radialGradient: Gradient | 'cx cy r fx fy';
  rect: Boxed | 'rx ry';
  stop: 'offset stop-color stop-opacity';
  symbol: Boxed | 'viewBox preserveAspectRatio';
  text: Lettered;
  tspan: Lettered;
  use: Boxed | 'href';
}

export type KnownTag = keyof HTMLElementTagNameMap | keyof OwnAttributes;

export interface GlobalAttributes extends Attributes<Split<Global, ' '>> {}

export type AttributesOf<Tag> = Tag extends keyof OwnAttributes ? Attributes<Split<OwnAttributes[Tag], ' '>> : unknown;
