/**
 * A form shows its fields as properties, which hide its own: `<button name="remove">` hides `form.remove`.
 * Use this to read any one-word member of an element that may be a form. The result is for reading and calling only.
 */
export function unshadowed<Given extends Node | null | undefined>(node: Given): Given {
  if ((node as Element | null | undefined)?.localName !== 'form') return node;
  return new Proxy(node as Node, {
    get(form, name) {
      const member = Reflect.get(Object.getPrototypeOf(form), name, form);
      return typeof member === 'function' ? member.bind(form) : member;
    },
  }) as Given;
}
