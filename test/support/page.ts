// Finding and using things as a user does: by role, name and text, through shadow roots, with real input.
import { sendKeys, sendMouse } from '@web/test-runner-commands';

const TIMEOUT = 8000;

export const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Retries until `check` neither throws nor gives `false`, `null` or `undefined`. */
export async function until<T>(check: () => T | Promise<T>, what = String(check)): Promise<NonNullable<T>> {
  const end = Date.now() + TIMEOUT;
  for (;;) {
    let failure;
    try {
      const result = await check();
      if (result !== false && result != null) return result;
    } catch (error) {
      failure = error;
    }
    if (Date.now() > end)
      throw failure ?? new Error(`Timed out waiting for: ${what}\nThe page shows: ${text().slice(0, 600)}`);
    await pause(10);
  }
}

function drawnChildren(node): Node[] {
  if (node.shadowRoot) return [...node.shadowRoot.childNodes];
  const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
  return assigned.length ? assigned : [...node.childNodes];
}

const isShown = (node) => !(node instanceof Element) || getComputedStyle(node).display !== 'none';

/** The elements that are drawn under `root` and match, in the order they are drawn. */
export function all(selector: string, root: Node = document.body): any[] {
  return drawnChildren(root).flatMap((child) =>
    child instanceof Element && isShown(child)
      ? [...(child.matches(selector) ? [child] : []), ...all(selector, child)]
      : [],
  );
}

export const find = (selector: string, root?: Node): Promise<any> =>
  until(() => all(selector, root)[0], selector);

/** The text that is drawn under `root`, with white space folded. */
export function text(root: Node = document.body): string {
  const read = (node) => {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element) || !isShown(node) || node.localName === 'option') return '';
    const inner = drawnChildren(node).map(read).join('');
    return /^(inline|contents)$/.test(getComputedStyle(node).display) ? inner : ` ${inner} `;
  };
  return read(root).replace(/\s+/g, ' ').trim();
}

export const seeText = (wanted: string, root?: Node) =>
  until(() => text(root).includes(wanted), `the text "${wanted}"`);

export function nameOf(element): string {
  const labelledBy = element.getAttribute('aria-labelledby');
  const label = labelledBy ? element.getRootNode().getElementById(labelledBy) : element.labels?.[0];
  return element.getAttribute('aria-label') ?? text(label ?? element).replace(/\s*\*$/, '');
}

const PRESSABLE =
  'button, a[href], summary, [role=button], [role=tab], [role=option], [role^=menuitem], [type=checkbox], [type=radio]';

/** The buttons, links, tabs, options and checkboxes that have this accessible name now. */
export const buttons = (name: string, root?: Node) =>
  all(PRESSABLE, root).filter((one) => nameOf(one) === name);

export const button = (name: string, root?: Node) =>
  until(() => buttons(name, root)[0], `a button named "${name}"`);

/** The native control with this accessible name. */
export const control = (name: string, root?: Node) =>
  until(
    () => all('input, select, textarea', root).find((one) => nameOf(one) === name),
    `a control named "${name}"`,
  );

/** A real click on an element, or on the button with this name once it is enabled. */
export async function click(target: string | Element, root?: Node) {
  const element =
    typeof target === 'string'
      ? await until(
          () => buttons(target, root).find((one) => !one.disabled),
          `an enabled button named "${target}"`,
        )
      : target;
  // The pointer goes to a place, so the element has to have come to rest there.
  let position;
  await until(async () => {
    const { top } = element.getBoundingClientRect();
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    // WebKit scrolls to a newly focused input in the next frame, which would undo this scroll.
    if (element.getBoundingClientRect().top !== top)
      await new Promise(requestAnimationFrame).then(() => pause());
    const { x, y, width, height } = element.getBoundingClientRect();
    const before = position;
    position = [Math.round(x + width / 2), Math.round(y + height / 2)];
    return String(position) === String(before);
  });
  await sendMouse({ type: 'click', position });
}

/** A key, or a chord such as `Control+k`. */
export async function press(chord: string) {
  const held = chord.split(/\+(?=.)/);
  const key = held.pop();
  for (const modifier of held) await sendKeys({ down: modifier });
  await sendKeys({ press: key === 'Space' ? ' ' : key });
  for (const modifier of held) await sendKeys({ up: modifier });
}

export const type = (keys: string) => sendKeys({ type: keys });

/** Replaces a control's text with real key presses. */
export async function fill(target: string | HTMLInputElement, keys: string, root?: Node) {
  const element = typeof target === 'string' ? await control(target, root) : target;
  element.focus();
  element.select();
  await (keys ? type(keys) : press('Backspace'));
}

/** The text of each body row's cells, leaving out the cell that holds the row's checkbox. */
export const rows = (root?: Node): string[][] =>
  all('tr, [role=row]', root)
    .filter((row) => !all('th, [role=columnheader]', row).length && !all('.skeleton', row).length)
    .map((row) =>
      all('td, [role=cell], [role=gridcell]', row)
        .filter((cell) => !cell.matches('.tick'))
        .map((cell) => text(cell)),
    );

export const headers = (root?: Node): string[] =>
  all('th, [role=columnheader]', root)
    .map((cell) => text(cell))
    .filter(Boolean);

export function focused(): any {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
