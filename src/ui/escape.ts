import { isComposing } from './dom.js';

/**
 * For a `keydown` listener on a layer that Escape closes. Returns whether it should close now. The key goes no
 * further in any case, so that neither a layer around this one nor the host's modal closes with it.
 */
export function takesEscape(event: KeyboardEvent): boolean {
  if (event.key !== 'Escape') return false;
  event.stopPropagation();
  // An input method, or a list that is open inside the layer, has used it.
  if (event.defaultPrevented || isComposing(event)) return false;
  event.preventDefault();
  return true;
}
