// Locales, time zones and money, against each engine's own Intl.
import { isDevelopment } from '../support/browser.js';
import { useBothCompilers } from '../support/written-code.js';

const { inPage } = useBothCompilers();

describe('a change of a setting', () => {
  inPage('updates every kind of view, in the same nodes', () => {
    const cell = template('<p>{n:number("0,000.0")}</p>');
    const show = (n) => Format.number(n, '0,000.0');
    const Row = component((props) => ({ tag: 'p', text: () => show(props.n) }));
    const views = [
      cell,
      template('<p>{n:this.show}</p>', { show }),
      template('<p>{.:this.inner}</p>', { inner: (row) => template('{n:number("0,000.0")}').render(row) }),
      template('<p><tpl if="picked">{n:number("0,000.0")}<tpl else>{n:number("0,000.0")}</tpl></p>'),
      ({ n }) => ({ tag: 'p', text: show(n) }),
      ({ n }) => ({ tag: 'p', text: () => show(n) }),
      ({ n }) => html`<p>${show(n)}</p>`,
      (row) => cell.render(row),
      ({ n }) => Row({ n }),
    ];
    const picked = signal(0);
    const options = { key: 'id', marks: { picked }, empty: () => ({ tag: 'p', text: show(1234.5) }) };
    const lists = [0, 2, 100].flatMap((count) =>
      views.map((view) =>
        list(
          range(count, (id) => ({ id, n: 1234.5 })),
          view,
          options,
        ),
      ),
    );
    const windows = views.map((view) => ({ children: windowed([{ id: 0, n: 1234.5 }], view, options) }));
    mount([lists, windows, cell.render({ n: 1234.5 }), list([{ n: signal(1234.5) }], cell)], host);
    const nodes = $$('p');
    for (const [locale, text] of [
      ['de', '1.234,5'],
      ['en-US', '1,234.5'],
      ['de', '1.234,5'],
    ]) {
      Format.locale = locale;
      expect([...new Set(texts('p'))]).toEqual([text]);
    }
    expect($$('p').filter((el, index) => el !== nodes[index])).toEqual([]);
    picked.value = 1;
    Format.locale = 'en';
    expect([...new Set(texts('p'))]).toEqual(['1,234.5']);
  });

  inPage('reaches attributes, effects and code that reads the setting', () => {
    const seen = [];
    effect(() => void seen.push(`${Format.locale} ${Format.timeZone}`));
    const row = template('<p title="{at:date(\'l H:i\')}">{price:currency}</p>');
    mount({ lang: () => Format.locale, children: list([{ at: '2026-03-01T23:30Z', price: 2 }], row) }, host);
    batch(() => Object.assign(Format, { locale: 'fr', timeZone: 'Asia/Tokyo', currencySign: '€' }));
    Format.locale = 'fr';
    expect(host.innerHTML).toBe('<div lang="fr"><p title="lundi 08:30">€2,00</p></div>');
    expect(seen).toEqual([`en-US ${Intl.DateTimeFormat().resolvedOptions().timeZone}`, 'fr Asia/Tokyo']);
  });

  inPage('reaches a computed that a row was the first to read, also once the list has gone', () => {
    for (const viewOf of [(total) => () => total.value, (total) => template('{.:this.f}', { f: () => total.value })]) {
      Format.locale = 'en';
      const total = computed(() => Format.number(1.5, '0.0'));
      const unmount = mount(list([1], viewOf(total)), host);
      Format.locale = 'de';
      expect([host.textContent, total.value]).toEqual(['1,5', '1,5']);
      unmount();
      Format.locale = 'en';
      expect(total.value).toBe('1.5');
    }
  });

  inPage('runs just the code that read it, once', () => {
    const runs = [];
    const note = (name) => runs.push(name) && Format.locale;
    const live = () => note('fragment');
    const view = (id) => (runs.push(`row ${id}`) && id === 1 ? [note('direct'), live] : { children: live });
    mount(list([1, 2], view), host);
    runs.length = 0;
    Format.locale = 'de';
    expect([runs, host.textContent]).toEqual([['row 1', 'direct', 'fragment', 'fragment'], 'dedede']);
  });

  inPage('may be made by an effect, or for a moment by a renderer', () => {
    function german(n) {
      const { locale } = Format;
      Format.locale = 'de';
      const text = Format.number(n, '0.0');
      Format.locale = locale;
      return text;
    }
    const language = signal('en');
    effect(() => void (Format.locale = language.value));
    mount([list([1.5], template('{.:this.german} {.:number("0.0")} ', { german })), () => german(2.5)], host);
    expect(host.textContent).toBe('1,5 1.5 2,5');
    language.value = 'fr';
    expect(host.textContent).toBe('1,5 1,5 2,5');
  });

  inPage('keeps what the user is typing, and does not run a list that is leaving', () => {
    const rows = signal([{ id: 1, name: 'a', n: 1.5 }]);
    const runs = [];
    const isShown = signal(true);
    const other = list([1], () => runs.push(Format.locale));
    mount(
      [list(rows, template('<p><input $bind.lazy="{name}">{n:number("0.0")}</p>')), () => isShown.value && other],
      host,
    );
    $('input').focus();
    $('input').value = 'ab';
    $('input').dispatchEvent(new Event('input', { bubbles: true }));
    batch(() => {
      Format.locale = 'de';
      isShown.value = false;
    });
    expect([document.activeElement.value, host.textContent, runs]).toEqual(['ab', '1,5', ['en-US']]);
  });
});

inPage('money is what Intl writes', () => {
  for (const locale of ['en-US', 'de-DE', 'ja-JP', 'ar-KW', 'fr-CH', 'hi-IN']) {
    Format.locale = locale;
    for (const currency of ['EUR', 'JPY', 'KWD', 'usd']) {
      const intl = new Intl.NumberFormat(locale, { style: 'currency', currency, numberingSystem: 'latn' });
      for (const value of [0, 1234567.8915, -4321.5, '12.5', 9007199254740993n])
        expect(Format.money(value, currency)).toBe(intl.format(value));
    }
  }
  Format.locale = 'en-US';
  const prices = template('{p:money("JPY")} {p:money("KWD")} {q:money("EUR")} {r:money("EUR")}{s:money("EUR")}');
  mount(prices.render({ p: 1234.5, q: -0.001, r: 'n/a', s: null }), host);
  expect(host.textContent).toBe('¥1,235 KWD\xa01,234.500 €0.00 n/a');
});

describe('a time zone', () => {
  const CHANGES = {
    'America/New_York': ['2026-03-08T07:00Z', '2026-11-01T06:00Z', '1883-11-18T17:00Z'],
    'Europe/Berlin': ['2026-03-29T01:00Z', '2026-10-25T01:00Z'],
    'Australia/Lord_Howe': ['2026-04-04T15:00Z', '2026-10-03T15:30Z'],
    'America/Sao_Paulo': ['2018-11-04T03:00Z', '2019-02-17T02:00Z'],
    'Pacific/Apia': ['2011-12-30T10:00Z'],
    'Asia/Kathmandu': ['2026-12-31T18:15Z'],
    UTC: ['2026-01-01T00:00Z'],
  };

  inPage(
    'gives the times that Intl does, on both sides of a change of the clocks',
    (changes) => {
      const digits = { month: '2-digit', day: '2-digit', hour: '2-digit', minute: '2-digit', second: '2-digit' };
      const options = { ...digits, year: 'numeric', weekday: 'long', hourCycle: 'h23', timeZoneName: 'short' };
      for (const [timeZone, instants] of Object.entries(changes)) {
        Format.timeZone = timeZone;
        const intl = new Intl.DateTimeFormat('en-US', { ...options, timeZone });
        for (const time of instants.flatMap((at) => range(120, (step) => Date.parse(at) + (step - 60) * 18e5))) {
          for (const each of [time - 1000, time]) {
            const parts = Object.fromEntries(intl.formatToParts(each).map(({ type, value }) => [type, value]));
            const { weekday, year, month, day, hour, minute, second, timeZoneName } = parts;
            expect(Format.date(new Date(each), 'l Y m d H i s T')).toBe(
              [weekday, year, month, day, hour, minute, second, timeZoneName].join(' '),
            );
            if (each > 0) expect(Date.parse(Format.date(new Date(each), 'c'))).toBe(each);
          }
        }
      }
    },
    CHANGES,
  );

  inPage('leaves a date with no time on its day', () => {
    for (const timeZone of [...Intl.supportedValuesOf('timeZone'), undefined]) {
      Format.timeZone = timeZone;
      const days = ['2011-12-30', 'Nov 4 2018', '1.1.2027'].map((day) => Format.date(day, 'D Y-m-d W z'));
      expect(days, timeZone).toEqual(['Fri 2011-12-30 52 363', 'Sun 2018-11-04 44 307', 'Fri 2027-01-01 53 0']);
    }
    expect(Format.timeZone).toBe(Intl.DateTimeFormat().resolvedOptions().timeZone);
  });

  inPage('prints a number as it came if its clocks cannot show that', () => {
    Format.timeZone = 'Asia/Tokyo';
    expect([8.64e15, 9e15].map((time) => Format.date(time))).toEqual(['8640000000000000', '9000000000000000']);
  });

  inPage('is where a time with no zone is taken to be', () => {
    Format.timeZone = 'Europe/Berlin';
    const times = ['2026-07-01 09:00', '2026-03-29 02:30', '2026-03-29 03:30', '2026-10-25 02:30', '2026-10-25 03:30'];
    expect(times.map((time) => Format.date(time, 'H:i O'))).toEqual([
      '09:00 +0200',
      '03:30 +0200',
      '03:30 +0200',
      '02:30 +0200',
      '03:30 +0100',
    ]);
  });
});

inPage('an unknown locale, zone or code is named, and changes nothing', () => {
  Object.assign(Format, { locale: 'de', timeZone: 'UTC' });
  for (const locale of ['en_US', 'xx', 'xx-US', 'german', '', undefined])
    expect(() => (Format.locale = locale)).toThrow(`Unknown locale "${locale}"`);
  for (const zone of ['Europe/Berln', '']) expect(() => (Format.timeZone = zone)).toThrow(`Unknown timeZone "${zone}"`);
  for (const code of ['EURO', '€', undefined]) expect(() => Format.money(1, code)).toThrow(`currency "${code}"`);
  expect([Format.locale, Format.timeZone]).toEqual(['de', 'UTC']);
});

inPage(
  'a real language that the browser lacks is taken',
  (isDevelopment) => {
    Format.locale = 'tpi';
    expect([Format.number(1, '0'), warnings.length]).toEqual(['1', +isDevelopment]);
  },
  isDevelopment,
);

inPage("an app's own format named money still wins", () => {
  Format.money = (cents) => `${cents}¢`;
  mount(template('<p>{price:money}</p>').render({ price: 5 }), host);
  expect(host.textContent).toBe('5¢');
});

describe('agreement with Intl', () => {
  inPage('a minus keeps the mark that holds it beside its digits, and all formats have the same digits', () => {
    for (const locale of ['he', 'fa', 'ar-EG']) {
      Format.locale = locale;
      const all = [Format.number(-5, '0'), Format.percent(-0.05), Format.usMoney(-5), Format.money(-5, 'USD')];
      for (const text of all) expect(text, locale).toMatch(/[\u200e\u061c][-\u2212].*5/);
    }
    Format.locale = 'sv';
    expect(Format.number(-5, '0')).toBe('-5');
  });

  inPage("case follows the locale, but not in Ext's formats", () => {
    Format.locale = 'tr';
    expect([Format.uppercase('izmir'), Format.capitalize('izmir'), Format.lowercase('ISPARTA')]).toEqual([
      'İZMİR',
      'İzmir',
      'ısparta',
    ]);
    expect(Ext.util.Format.uppercase('izmir')).toBe('IZMIR');
  });

  inPage('date reads Temporal, and a zone in brackets', () => {
    Format.timeZone = 'UTC';
    // Not every engine has Temporal yet.
    const temporal = (kind, text) =>
      globalThis.Temporal?.[kind].from(text) ?? { [Symbol.toStringTag]: `Temporal.${kind}`, toString: () => text };
    for (const value of [
      '2026-07-01T11:30+02:00[Europe/Paris]',
      '2026-07-01T11:30[Europe/Paris]',
      '2026-07-01T09:30Z[!Europe/Paris][u-ca=hebrew]',
      temporal('ZonedDateTime', '2026-07-01T11:30:00+02:00[Europe/Paris]'),
      temporal('Instant', '2026-07-01T09:30:00Z'),
      temporal('PlainDateTime', '2026-07-01T09:30:00'),
    ])
      expect(Format.date(value, 'Y-m-d H:i'), `${value}`).toBe('2026-07-01 09:30');
    expect(Format.date(temporal('PlainDate', '2026-07-01'), 'j M')).toBe('1 Jul');
    expect(Format.date('2026-07-01T11:30[Nowhere/Land]')).toBe('2026-07-01T11:30[Nowhere/Land]');
  });

  inPage('plural reads what number has printed', () => {
    const orders = template('{.:number("0,000"):plural("order")}');
    for (const locale of ['en-US', 'de', 'fr', 'hi', 'he']) {
      Format.locale = locale;
      for (const count of [1, 999, 1000, 1455, -1455, 12_345_678])
        expect(orders.apply(count)).toBe(`${Format.number(count, '0,000')} ${count === 1 ? 'order' : 'orders'}`);
    }
    Format.locale = 'de';
    expect([Format.plural('1,5', 'kg', 'kgs'), Format.plural('1.5', 'kg', 'kgs')]).toEqual(['1,5 kgs', '1.5 kgs']);
  });

  inPage('a null setting is refused, a tiny number is 0, and deep arrays name the limit', () => {
    for (const name of ['locale', 'timeZone', 'currencySign'])
      expect(() => (Format[name] = null)).toThrow(`${name} "null"`);
    for (const tiny of ['1e-99999999999', '-0e99999999999']) {
      const all = [Format.number(tiny, '0.0'), Format.money(tiny, 'USD'), Format.percent(tiny), Format.round(tiny, 2)];
      expect(all).toEqual(['0.0', '$0.00', '0%', 0]);
    }
    let deep = [];
    for (let level = 0; level < 20_000; level++) deep = [deep];
    const row = template('<p>{deep}</p>');
    expect(() => row.apply({ deep })).toThrow('500 levels');
    expect(() => row.append(host, { deep })).toThrow('500 levels');
  });
});
