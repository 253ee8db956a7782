import { checkedRule } from '../mistakes/spec-keys.ts';
import { attributeRule } from '../rules/attributes.ts';
import { VOID_TAG } from '../rules/escape.ts';
import { cached } from '../support/cache.ts';
import { unexpected } from '../support/errors.ts';
import { describeProperty } from './write-property.ts';
import { type Attribute, attributeWriter } from './writers.ts';

export interface Tag {
  name: string;
  lowerName: string;
  isVoid: boolean;
  isScript: boolean;
  /** Takes a spec's key, and throws for one that may not be written. */
  attribute(key: string): Attribute;
  property(name: string): Attribute;
}

export function attributeName(key: string): string {
  return key === 'cls' ? 'class' : key === 'htmlFor' ? 'for' : key;
}

/** What is worked out once for each tag. `name` may be one that only the rules know. */
export function describeTag(name: string): Tag {
  const lowerName = name.toLowerCase();
  return {
    name,
    lowerName,
    isVoid: VOID_TAG.test(lowerName),
    isScript: /(^|:)script$/.test(lowerName),
    attribute: cached((key) => {
      const name = attributeName(key);
      return {
        name,
        isProperty: false,
        rule: DEV ? checkedRule(lowerName, key, attributeRule(lowerName, name)) : attributeRule(lowerName, name),
        ...attributeWriter(lowerName, name),
      };
    }),
    property: cached((name) => describeProperty(lowerName, name)),
  };
}

/** Checks the `tag` of a spec. */
export const checkedTag: (name: string) => Tag = /* @__PURE__ */ cached((name: string) => {
  if (typeof name !== 'string' || !/^[a-z][\p{L}\d_:.-]*$/iu.test(name)) throw unexpected('a valid tag name', name);
  return describeTag(name);
});
