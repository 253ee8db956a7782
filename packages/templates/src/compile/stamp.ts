import { View } from '@quoin/dom/internal';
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
    return this.model.stampOnce(this.values);
  }
}
