// Runs in every page before its own scripts, and reads the screen in the same way for every contender.
// `until` and its conditions run while the clock does, so they look at little; the rest look at everything.
/* global probe */
{
  const TIMEOUT = 120_000;
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  function* everything(root = document) {
    for (const element of root.querySelectorAll('*')) {
      yield element;
      if (element.shadowRoot) yield* everything(element.shadowRoot);
    }
  }

  /** The first match, looking into the shadow roots of these hosts only. */
  function within(hosts, selector, root = document) {
    const found = root.querySelector(selector);
    if (found) return found;
    for (const { shadowRoot } of root.querySelectorAll(hosts)) {
      const inner = shadowRoot && within(hosts, selector, shadowRoot);
      if (inner) return inner;
    }
    return null;
  }

  const table = () => within('strato-resource, strato-list, strato-table', 'table');
  const FORMS = 'strato-resource, strato-edit, strato-form, strato-input';
  const input = (name) => within(`[source=${name}]`, `input[name=${name}]`);
  const textOf = (cell) => cell.textContent.trim() || cell.querySelector('[aria-label]')?.ariaLabel;
  const cellsOf = (row) => [...row.cells].slice(1).map(textOf);
  const boxOf = (row) => row.querySelector('[type=checkbox]');
  const isOnScreen = (element) => {
    const { top, bottom, height } = element.getBoundingClientRect();
    return height > 0 && bottom > 0 && top < innerHeight;
  };
  const rowsOnScreen = () => [...table().tBodies[0].rows].filter(isOnScreen);

  addEventListener('pointerup', ({ timeStamp }) => (probe.clickedAt = timeStamp), true);

  window.probe = {
    cellsOf,
    painted,
    input,
    /** An input of a form that the kit generates, and so draws in shadow roots. */
    generatedInput: (name) => within(FORMS, `input[name=${name}]`),
    table,

    /** Resolves with the time of the first frame that shows the condition, once the work that follows it is done. */
    async until(condition) {
      const end = performance.now() + TIMEOUT;
      while (!condition()) {
        if (performance.now() > end) throw new Error(`Timed out waiting for ${condition}`);
        await pause(5);
      }
      await painted();
      const shownAt = performance.now();
      await painted();
      await new Promise((resolve) => requestIdleCallback(resolve));
      return shownAt;
    },

    /** The time at which the first frame that shows the condition is painted. `until` may see it a frame later. */
    async firstFrame(condition) {
      do await new Promise(requestAnimationFrame);
      while (!condition());
      return scheduler.postTask(() => performance.now(), { priority: 'user-blocking' });
    },

    /** The first row is this product with its category, and the table holds more rows than `above`. */
    startsWith(name, category, above = 0) {
      const rows = table()?.tBodies[0]?.rows;
      const cells = rows?.length > above ? cellsOf(rows[0]) : [];
      return cells[1] === name && cells[7] === category;
    },

    /** Scrolls to a share of the page's length. The kit's shell scrolls its `main`, and the others the document. */
    scroll(share) {
      const scroller = within('strato-admin', '.shell main') ?? document.documentElement;
      scroller.scrollTop = share * scroller.scrollHeight;
      return probe.until(() => true);
    },
    isTicked: (index) => boxOf(table().tBodies[0].rows[index]).checked,

    rows: () => rowsOnScreen().map((row) => ({ cells: cellsOf(row), isTicked: boxOf(row).checked })),
    nodeCount: () =>
      [...everything()].reduce(
        (sum, element) => sum + element.childNodes.length + (element.shadowRoot?.childNodes.length ?? 0),
        0,
      ),
    values: () =>
      [...everything()]
        .filter(({ localName, name }) => localName === 'input' && /^field/.test(name))
        .map(({ value }) => value),
    isOnScreen,
    find: (selector, text) =>
      [...everything()].find(
        (one) => one.matches(selector) && (!text || one.textContent.trim() === text) && one.checkVisibility(),
      ),

    /** Scrolls an element into view, and gives the point to click. */
    async aim(element) {
      element.scrollIntoView({ block: 'center' });
      await probe.until(() => true);
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    },
  };
}
