// What date, time and number inputs show and write, with real keys where an entry can be incomplete.
import { inject } from 'vitest';
import { useBothCompilers } from '../support/written-code.js';

const tab = useBothCompilers({
  setUp: () => {
    Format.timeZone = 'Asia/Tokyo';
    globalThis.enter = (value) => dom.fireEvent.change($('input'), { target: { value } });
  },
});
const { inPage, run, press } = tab;

inPage('a date input shows the day and hour that Format.date does, and an edit writes the same form back', () => {
  const at = (text) => new Date(text);
  for (const [type, step, data, shown, entered, written] of [
    ['date', null, '2026-04-17', '2026-04-17', '2028-03-15', '2028-03-15'],
    ['date', null, '2026-04-17 09:30:15', '2026-04-17', '2028-03-15', '2028-03-15 09:30:15'],
    ['date', null, '2026-04-17T20:30:00.000Z', '2026-04-18', '2028-03-15', '2028-03-14T20:30:00.000Z'],
    ['date', null, '2026-04-17 20:30:00.123456+02', '2026-04-18', '2026-04-20', '2026-04-19 20:30:00.123456+02'],
    ['date', null, at('2026-04-17T20:30:01.5Z'), '2026-04-18', '2026-05-01', at('2026-04-30T20:30:01.5Z')],
    ['date', null, +at('2026-04-17T20:30Z'), '2026-04-18', '2026-05-01', +at('2026-04-30T20:30Z')],
    ['date', null, 'n/a', '', '2026-05-01', '2026-05-01'],
    ['date', null, at('never'), '', '2026-05-01', '2026-05-01'],
    ['time', null, '09:30', '09:30', '10:45', '10:45'],
    ['time', null, '09:30:15', '09:30', '10:45', '10:45:15'],
    ['time', 1, '09:30', '09:30:00', '10:45:05', '10:45:05'],
    ['time', null, '2026-04-17 09:30:00', '09:30', '10:45', '2026-04-17 10:45:00'],
    ['time', null, '2026-04-17T09:30:00-03:30', '22:00', '01:15', '2026-04-16T12:45:00-03:30'],
    ['datetime-local', null, '2026-04-17', '2026-04-17T00:00', '2026-04-18T10:45', '2026-04-18T10:45'],
    ['datetime-local', null, '2026-04-17 09:30:15', '2026-04-17T09:30', '2026-04-18T10:45', '2026-04-18 10:45:15'],
    ['datetime-local', 1, '2026-04-17 09:30:15', '2026-04-17T09:30:15', '2026-04-18T10:45', '2026-04-18 10:45:00'],
    ['datetime-local', null, '2026-04-17T09:30+0000', '2026-04-17T18:30', '2026-04-18T08:00', '2026-04-17T23:00+0000'],
  ]) {
    const rows = signal([{ at: data, type, step }]);
    for (const view of [
      { tag: 'input', type, step, bind: field(rows, 0, 'at') },
      list(rows, template('<input type="{type}" step="{step}" $bind="{at}">')),
    ]) {
      const name = `${type} ${data}`;
      rows.value = [{ at: data, type, step }];
      mount(view, host);
      expect([$('input').value, $('input').checkValidity()], name).toEqual([shown, true]);
      expect(parsed(renderToString(view)).firstChild.value, name).toBe(shown);
      enter(entered);
      expect([rows.value[0].at, $('input').value], name).toEqual([written, entered]);
    }
    for (const oneWay of [
      { tag: 'input', value: data, type, step },
      template('<input value="{data}" type="{type}" step="{step}">').render({ data, type, step }),
      type === 'date' ? html`<input type="DATE" value=${data}>` : html`<input type=${type} step=${step} value=${data}>`,
    ]) {
      mount(oneWay, host);
      const inString = parsed(renderToString(oneWay)).firstChild;
      expect([$('input').valueAsNumber, inString.value], `${type} ${data}`).toEqual([inString.valueAsNumber, shown]);
      host.innerHTML = renderToString(oneWay);
      const input = $('input');
      hydrate(oneWay, host);
      expect([$('input') === input, input.valueAsNumber], `${type} ${data}`).toEqual([true, inString.valueAsNumber]);
    }
  }
});

inPage('in any zone, an input agrees with Format.date before and after an edit', () => {
  const zones = fc.constantFrom(undefined, 'UTC', 'America/New_York', 'Asia/Kathmandu', 'Pacific/Kiritimati');
  const instants = fc.date({ min: new Date('1990-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
  const forms = fc.constantFrom(
    (date) => date,
    (date) => date.toJSON(),
    (date) => date.toJSON().replace('T', ' ').replace('Z', '-05'),
    (date) => date.toJSON().slice(0, 19).replace('T', ' '),
  );
  const print = (value) => Format.date(value, 'Y-m-d\\TH:i');
  fc.assert(
    fc.property(zones, instants, instants, forms, (zone, first, second, form) => {
      Format.timeZone = zone;
      const at = signal(form(first));
      mount({ tag: 'input', type: 'datetime-local', bind: at }, host);
      expect($('input').value).toBe(print(at.value));
      enter(print(second));
      expect([print(at.value), Format.date(at.value, 's')]).toEqual([print(second), Format.date(form(first), 's')]);
    }),
  );
});

inPage('a date input follows a change of the zone', () => {
  const at = new Date('2026-04-17T20:30Z');
  mount(
    [{ tag: 'input', type: 'date', bind: signal(at) }, list([{ at }], template('<input type="date" $bind="{at}">'))],
    host,
  );
  Format.timeZone = 'UTC';
  expect($$('input').map(({ value }) => value)).toEqual(['2026-04-17', '2026-04-17']);
});

inPage('a cleared date is null, or text if it was bound to that, and its form outlasts the clearing', () => {
  for (const [first, cleared, again] of [
    ['2026-04-17 09:30:00', null, '2026-05-02 09:30:00'],
    [null, null, '2026-05-02'],
    ['', '', '2026-05-02'],
  ]) {
    const due = signal(first);
    mount({ tag: 'input', type: 'date', bind: due }, host);
    expect(['2026-05-01', '', '2026-05-02'].map((text) => enter(text) && due.value).slice(1)).toEqual([cleared, again]);
  }
});

inPage('a date takes nothing from the record that its input showed before', () => {
  const draft = signal({ id: 1, due: '' });
  mount({ tag: 'input', type: 'date', bind: field(draft, 'due') }, host);
  draft.value = { id: 2, due: '2026-04-17 09:30:00' };
  enter('');
  expect(draft.value.due).toBeNull();
  draft.value = { id: 3, due: null };
  enter('2026-05-01');
  expect(draft.value.due).toBe('2026-05-01');
});

inPage('binding a file input is an error, and writes nothing', () => {
  const [file, rows] = [signal(''), signal([{ file: '' }])];
  const message = /A file input cannot be bound/;
  for (const view of [
    { tag: 'input', type: 'file', bind: file },
    list(rows, template('<input type="file" $bind="{file}">')),
  ]) {
    expect(() => renderToString(view)).toThrow(message);
    mount(view, host);
    const { items, files } = new DataTransfer();
    items.add(new File([], 'a.txt'));
    $('input').files = files;
    $('input').dispatchEvent(new Event('change', { bubbles: true }));
    const errors = takeErrors();
    expect([errors.length > 0, errors.filter((each) => !message.test(each))]).toEqual([true, []]);
  }
  expect([file.value, rows.value]).toEqual(['', [{ file: '' }]]);
});

/** WebKit does not go on to the next part of a date by itself. */
const keysOf = (date) =>
  [...date].flatMap((key) => (key !== '/' ? key : inject('browser') === 'webkit' ? 'ArrowRight' : []));

describe.each(['a row', 'a field'])('typing in %s of a collection', (kind) => {
  const show = (type, directive, value) =>
    run(
      (kind, type, directive, value) => {
        const saves = [];
        const rows = collection([{ id: 1, value }], {
          key: 'id',
          save: ({ changes }) => void saves.push(changes.value),
        });
        const editor =
          kind === 'a row'
            ? list(rows, template(`<input type="${type}" $${directive}="{value}">`))
            : { tag: 'input', type, [directive]: field(rows.row(1), 'value') };
        mount([{ tag: 'button', id: 'before' }, editor, { tag: 'button', id: 'after' }], host);
        globalThis.look = async () => {
          await sleep(0);
          return { saves, shown: $('input').validity.badInput ? 'incomplete' : $('input').value };
        };
        $('#before').focus();
      },
      kind,
      type,
      directive,
      value,
    ).then(() => press('Tab'));
  const look = () => run(() => globalThis.look());
  const leave = () => run(() => $('#after').focus());

  test.each(['Enter', 'leaving'])('a lazy date is saved once, at %s', async (way) => {
    await show('date', 'bind.lazy', '2026-04-17 09:30:00');
    await press(...keysOf('03/15/2028'));
    expect(await look()).toEqual({ saves: [], shown: '2028-03-15' });
    await (way === 'Enter' ? press('Enter') : leave());
    expect(await look()).toEqual({ saves: ['2028-03-15 09:30:00'], shown: '2028-03-15' });
  });

  test('Escape cancels a lazy date', async () => {
    await show('date', 'bind.lazy', '2026-04-17');
    await press(...keysOf('03/15'), 'Escape');
    await leave();
    expect(await look()).toEqual({ saves: [], shown: '2026-04-17' });
  });

  test('a date that is not lazy is saved only when it is whole', async () => {
    await show('date', 'bind', null);
    await press(...keysOf('03/15/2028'));
    await leave();
    expect(await look()).toEqual({ saves: ['2028-03-15'], shown: '2028-03-15' });
  });

  test.each([
    ['date', 'bind', '2026-04-17', ['Backspace']],
    ['date', 'bind.lazy', '2026-04-17', ['Backspace', 'Enter']],
    ['date', 'bind.lazy', '2026-04-17', keysOf('03/15/28')],
    ['date', 'bind', null, keysOf('03/15')],
    ['number', 'bind', 3, ['End', 'e']],
    ['number', 'bind.lazy', 3, ['End', 'e', 'Enter']],
    ['number', 'bind', null, ['-']],
  ])(
    'an incomplete %s under %s of %s writes nothing, and shows its data when left',
    async (type, directive, value, keys) => {
      await show(type, directive, value);
      await press(...keys);
      await leave();
      expect(await look()).toEqual({ saves: [], shown: `${value ?? ''}` });
    },
  );

  test('an incomplete number can be finished, and an emptied one is null', async () => {
    await show('number', 'bind', 3);
    await press('End', 'e', '2');
    expect(await look()).toEqual({ saves: [300], shown: '3e2' });
    await press('Backspace', 'Backspace', 'Backspace');
    expect(await look()).toEqual({ saves: [300, 3, null], shown: '' });
  });

  test('a date that is emptied part by part is saved as null', async () => {
    await show('date', 'bind', '2026-04-17');
    await press('Backspace', 'Tab', 'Backspace', 'Tab', 'Backspace');
    await leave();
    expect(await look()).toEqual({ saves: [null], shown: '' });
  });
});
