/** Questions about the page that have to look through shadow roots. */

export function focusedElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** The parent in the tree as it is drawn. */
export const flatParent = (node: Element): Element | null =>
  node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;

/** The open modal dialog, ours or the host's. A modal holds the focus, which is how it is found. */
export function openModal(): Element | null {
  for (let element = focusedElement(); element; element = flatParent(element)) {
    if (element.matches('dialog:modal')) return element;
  }
  return document.querySelector('dialog:modal');
}

/** An input method is using this key press. Safari reports the last one by its key code only. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** The URL if following it runs no script, else `undefined`. */
export function safeUrl(url: string): string | undefined {
  try {
    return /^(https?|mailto|tel|ftp|file):$/.test(new URL(url, document.baseURI).protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}
