// The data has a module of its own, so that it outlives a hot reload of the view.
import { signal } from 'quoin';

export interface Item {
  id: number;
  name: string;
  price: number;
  stock: number | null;
}

export const items = signal<Item[]>([
  { id: 1, name: 'Tea', price: 4.5, stock: 3 },
  { id: 2, name: 'Cup', price: 6, stock: 12 },
]);

export function addItem(name: string, price: number): void {
  const id = Math.max(0, ...items.value.map((item) => item.id)) + 1;
  items.value = [...items.value, { id, name, price, stock: 0 }];
}

export function removeItem(gone: Item): void {
  items.value = items.value.filter((item) => item !== gone);
}
