import { list, mount, signal, template } from 'quoin';

const rows = signal([{ id: 1, name: 'Tea', price: 4.5, stock: 3 }]);
const row = template('<li>{name}, {price:usMoney} <input type="number" $bind="{stock}"> {stock:this.level}</li>', {
  level: (stock: number) => (stock > 0 ? 'in stock' : 'sold out'),
});

mount({ tag: 'ul', children: list(rows, row, { key: 'id' }) }, 'app');
