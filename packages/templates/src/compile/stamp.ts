import { View } from '@quoin/dom/support';
import { insertion } from '../optional/insertion.ts';
import type { Model } from './model.ts';

/** A model, and the values for its slots. */
export class Stamp extends View {
  declare readonly model: Model;
  declare readonly values: readonly unknown[];

  constructor(model: Model, values: readonly unknown[]) {
    super();
    this.model = model;
    this.values = values;
  }

  content(): Node {
    return insertion.stampOnce(this);
  }
}
