// The calendar in every engine. calendar.e2e.ts has its time zones and the strict policy.
import { sendMouse } from '@web/test-runner-commands';
import { all, click, expect, mockProvider, mount, press, text, until } from '../../support/admin.js';

// WebKit reports it as an error when FullCalendar's measuring goes on into the next frame.
addEventListener(
  'error',
  (event) => event.message?.startsWith('ResizeObserver loop') && event.stopImmediatePropagation(),
  true,
);

function open() {
  const provider = mockProvider({ stays: [{ id: 1, name: 'Fair', from: '2026-03-10', to: '2026-03-10' }] });
  mount(
    `<strato-admin mutation-mode="optimistic"><strato-resource name="stays">
      <strato-list><strato-calendar start="from" end="to" date="2026-03-07"></strato-calendar></strato-list>
    </strato-resource></strato-admin>`,
    {
      at: '/stays',
      dataProvider: Object.assign(provider, { filterOperators: { gte: '_gte', lte: '_lte' } }),
    },
  );
  return (from, to) =>
    until(() => expect(provider.callsTo('update').at(-1).params.data).to.include({ from, to }));
}

/** An entry is hidden until it has been measured. */
const entry = () =>
  until(() =>
    all('a').find((link) => text(link).includes('Fair') && getComputedStyle(link).visibility === 'visible'),
  );

const centre = (element): [number, number] => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
};

describe('<strato-calendar>', () => {
  it('moves and stretches an entry by keys, and opens it by a click', async () => {
    const isSaved = open();
    (await entry()).focus();
    await press('Shift+ArrowRight');
    await isSaved('2026-03-11', '2026-03-11');
    await until(async () => (await entry()).matches(':focus'));
    await press('Control+Shift+ArrowRight');
    await isSaved('2026-03-11', '2026-03-12');
    await click(await entry());
    await until(() => location.hash === '#/stays/1');
  });

  it('moves an entry by dragging', async () => {
    const isSaved = open();
    (await entry()).scrollIntoView({ block: 'center' });
    const [x, y] = centre(await entry());
    const [end] = centre(all('[data-date="2026-03-12"]')[0]);
    await sendMouse({ type: 'move', position: [x, y] });
    await sendMouse({ type: 'down' });
    for (const at of [x + 10, x + 20, end - 5, end]) await sendMouse({ type: 'move', position: [at, y] });
    await sendMouse({ type: 'up' });
    await isSaved('2026-03-12', '2026-03-12');
  });
});
