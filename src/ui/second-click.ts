/** The longest pause within a double tap, and how far the finger may drift in it. */
const PAUSE = 450;
const DRIFT = 12;

/**
 * Call this from a click that changes what lies under the pointer. If it was the first half of a double click,
 * the second half does nothing, whatever has moved into its place. Not every browser counts taps, so a quick
 * one in the same place is ignored too if `isAlike` holds for something on its path.
 */
export function ignoreSecondClick(first: MouseEvent, isAlike?: (target: EventTarget) => boolean): void {
  // A click from the keyboard or a script has no place.
  if (!first.detail) return;
  const listening = new AbortController();
  const onClick = (event: MouseEvent) => {
    const isQuick = event.timeStamp - first.timeStamp < PAUSE;
    const isNear = Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY) <= DRIFT;
    if (event.detail < 2 && !(isQuick && isNear && isAlike && event.composedPath().some(isAlike)))
      return listening.abort();
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('click', onClick, { capture: true, signal: listening.signal });
}
