import { fireEvent, screen } from '@testing-library/dom';
import { mount } from 'quoin';
import { expect, onTestFinished, test } from 'vitest';
import { App } from './app.ts';

test('an edit in the search results changes the total', () => {
  onTestFinished(mount(App(), document.body));

  fireEvent.input(screen.getByLabelText('Search'), { target: { value: 'tea' } });
  fireEvent.input(screen.getByLabelText('Stock of Tea'), { target: { value: '8' } });

  expect(screen.getAllByRole('rowheader').map((cell) => cell.textContent)).toEqual(['Tea']);
  expect(screen.getByRole('status').textContent).toBe('20 in stock');
});
