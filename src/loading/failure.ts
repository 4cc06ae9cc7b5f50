/** Says that an element's code did not load, and offers to try again. It cannot count on Lit having loaded. */
import { features } from './features.js';

interface Admin extends Element {
  t?(key: string): string;
  notify?(message: string, options: object): () => void;
}

/** Their children are slotted by hand, which a shadow root has to be told when it is made. */
const MANUAL_SLOTS = 'strato-admin, strato-resource';

const STYLES = `
  :host { display: block }
  div {
    display: flex; flex-wrap: wrap; align-items: center; gap: 4px 12px; padding: 8px 12px;
    border: 1px solid var(--strato-danger, light-dark(#c62828, #f28b82));
    border-radius: var(--strato-radius, 6px); font: 14px/1.5 var(--strato-font, system-ui, sans-serif);
  }
  button { font: inherit; cursor: pointer }`;

/** The tags that an admin's notification speaks of. */
const notified = new Set<string>();

function adminAround(node: Element): Admin | undefined {
  const { host } = node.getRootNode() as Partial<ShadowRoot>;
  return node.closest('strato-admin') ?? (host && adminAround(host));
}

/** The message goes in the element's own shadow root, so the host's DOM stays as it is. */
export function showFailure(element: Element): void {
  const { localName: tag } = element;
  if (element.matches(':defined') || !element.isConnected) return;
  const admin = adminAround(element);
  const retry = () => features.request(tag);
  const make = (name: string, properties: object) => Object.assign(document.createElement(name), properties);
  const box = make('div', { role: 'alert' });
  box.append(
    admin?.t?.('strato.shell.load_error') ?? 'This part of the page could not be loaded.',
    make('button', {
      type: 'button',
      textContent: admin?.t?.('strato.shell.retry_load') ?? 'Retry',
      onclick: retry,
    }),
  );
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  const slotAssignment = element.matches(MANUAL_SLOTS) ? 'manual' : 'named';
  const root = element.shadowRoot ?? element.attachShadow({ mode: 'open', slotAssignment });
  root.adoptedStyleSheets = [sheet];
  root.replaceChildren(box);
  const defined = customElements.whenDefined(tag);
  void defined.then(() => {
    box.remove();
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((one) => one !== sheet);
  });

  // A field that only declares a column is drawn nowhere, and must not go missing in silence.
  if (box.checkVisibility() || notified.has(tag) || !admin?.notify) return;
  notified.add(tag);
  const again = () => {
    notified.delete(tag);
    features.load(tag).catch(() => showFailure(element));
  };
  const actions = [{ label: 'strato.shell.retry_load', run: again }];
  void defined.then(admin.notify('strato.shell.load_error', { type: 'error', actions }));
}
