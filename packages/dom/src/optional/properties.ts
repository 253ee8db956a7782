import { describeProperty } from '../nodes/write-property.ts';

export interface Properties {
  describe: typeof describeProperty;
}

export const properties: Properties = { describe: describeProperty };
