import { template } from 'quoin';

export const row = template(
  '<tr data-id="{id}"><td>{customer}</td><td>{total}</td><td>{status}</td><td><input $bind="{note}"></td></tr>',
);

export const selectableRow = template(
  '<tr aria-selected="{selected}" data-active="{active}"><td>{customer}</td><td>{total}</td><td>{status}</td>' +
    '<td><input $bind="{note}"></td></tr>',
);
