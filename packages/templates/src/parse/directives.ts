import type { Attribute, Directive, Part } from './tree.ts';

export const DIRECTIVE: RegExp = /^([.@].|\$(ref|bind(\.lazy)?)$)/;

const LITERAL = /^[\s/]*([^\s=]+)\s*(?:=\s*(?:"(.*)"|'(.*)'|(.*)))?$/s;

/** What is wrong with a directive, if anything is. `isTagged` is set for the source of `html`. */
export function faultOfDirective(name: string, [first, second]: Part[], isTagged: boolean): string | undefined {
  if (name[0] === '.') return /^\.[\p{L}\d_$-]+$/u.test(name) ? undefined : `"${name}" is not a valid property name`;
  if (!isTagged && name[0] === '@') {
    return `A template takes no ${name}${DEV ? `: put on: { '${name.slice(1)} selector': handler } in a spec around it` : ''}`;
  }
  if (!isTagged && name === '$ref')
    return `A template takes no $ref${DEV ? ': have a renderer return view({ ref })' : ''}`;
  const isOneField =
    !second && typeof first !== 'string' && first.kind === 'field' && !first.calls && !first.path.isTurn;
  return isOneField ? undefined : `${name} takes one ${isTagged ? 'value' : 'field, with no format'}, and nothing else`;
}

/** The attribute of this lower-case name, whether it has fields or not. */
function attributeNamed(attributes: Part[], tag: string, name: string): Attribute | undefined {
  for (const each of attributes) {
    if (typeof each === 'string') {
      const [, found, double, single, bare] = LITERAL.exec(each) ?? [];
      if (found?.toLowerCase() === name)
        return { kind: 'attribute', tag, name, value: [double ?? single ?? bare ?? ''] };
    } else if (each.kind === 'attribute' && each.name.toLowerCase() === name) return each;
  }
  return undefined;
}

/** An element's attributes with its `$bind` first, so that it wins in a string. */
export function withBindFirst(attributes: Part[], bind: Directive): Part[] {
  const type = attributeNamed(attributes, bind.tag, 'type');
  const choice = attributeNamed(attributes, bind.tag, 'value');
  const step = attributeNamed(attributes, bind.tag, 'step');
  const others = attributes.filter((each) => each !== bind && !attributeNamed([each], bind.tag, 'checked'));
  const isText = !!attributeNamed(attributes, bind.tag, 'contenteditable');
  return [
    { ...bind, ...(isText && { isText }), ...(type && { type }), ...(choice && { choice }), ...(step && { step }) },
    ...others,
  ];
}

/** What the `value` of an input needs to know, if that may be a date input. */
export function dateShapeOf(attributes: Part[]): Pick<Attribute, 'type' | 'step'> | undefined {
  const [type, step] = ['type', 'step'].map((name) => attributeNamed(attributes, 'input', name));
  const mayBeDate = type?.value.some((part) => typeof part !== 'string' || /date|time/i.test(part));
  return mayBeDate ? { type, ...(step && { step }) } : undefined;
}
