import type { ReactiveControllerHost } from 'lit';
import type { FormControl } from '../../state/form/form-control.js';
import { admitAll } from './turns.js';

/** An element after the hosts of the shadow roots that it is in, outermost first. */
function lineage(element: Element): Element[] {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? [...lineage(root.host), element] : [element];
}

function comesBefore(a: Element, b: Element): boolean {
  const [first, second] = [lineage(a), lineage(b)];
  const at = first.findIndex((element, index) => element !== second[index]);
  if (at < 0 || !second[at]) return at < 0;
  return Boolean(first[at]!.compareDocumentPosition(second[at]) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/** Focuses whichever control comes first in the page, after opening its tab, panel or step. */
export async function focusFirst(form: ReactiveControllerHost, controls: FormControl[]): Promise<void> {
  const first = controls.reduce<FormControl | undefined>(
    (best, control) => (best && comesBefore(best.host, control.host) ? best : control),
    undefined,
  );
  const held = () => controls.find(({ host }) => host.matches(':focus-within'));
  const before = held();
  for (let group = first?.group; group; group = group.parent) await group.reveal?.();
  await form.updateComplete;
  // An input that is drawn later would push this one off screen, in a browser with no scroll anchoring.
  admitAll();
  // The sections draw after their form.
  await new Promise((resolve) => setTimeout(resolve));
  // A user who has gone to one of them meanwhile would type on in another.
  const now = held();
  if (!now || now === before) first?.host.focus();
}
