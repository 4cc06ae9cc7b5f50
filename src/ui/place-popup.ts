const MAX_HEIGHT = 288;

/** Puts a list under its control, or over it where there is more room. */
export function placePopup(popup: HTMLElement, control: Element): void {
  const box = control.getBoundingClientRect();
  const below = innerHeight - box.bottom - 12;
  const isAbove = below < Math.min(popup.scrollHeight, MAX_HEIGHT) && box.top - 12 > below;
  const width = Math.min(Math.max(box.width, 200), innerWidth);
  Object.assign(popup.style, {
    left: `${Math.max(0, Math.min(box.left, innerWidth - width))}px`,
    width: `${width}px`,
    top: isAbove ? 'auto' : `${box.bottom + 4}px`,
    bottom: isAbove ? `${innerHeight - box.top + 4}px` : 'auto',
    maxHeight: `${Math.min(MAX_HEIGHT, isAbove ? box.top - 12 : below)}px`,
  });
}
