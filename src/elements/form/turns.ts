/** Has a long form draw its first inputs, paint, and draw the rest over the next frames. */
import { nextFrame } from '../../ui/next-frame.js';

/** The inputs that are drawn before the browser may paint: more than a screen holds. */
const AT_ONCE = 32;
/** The inputs that are drawn after each frame from then on. */
const EACH_FRAME = 120;
/** After these the user may be anywhere in the form: Tab and the browser's search start with a key. */
const HURRIES = ['keydown', 'beforeprint'];

const waiting = new Set<() => void>();
let drawn = 0;
let isScheduled = false;

function admit(count: number): void {
  for (const draw of [...waiting].slice(0, count)) {
    waiting.delete(draw);
    draw();
  }
}

export const admitAll = (): void => admit(Infinity);

function nextTurn(): void {
  isScheduled = false;
  drawn = 0;
  admit(EACH_FRAME);
  if (waiting.size) schedule();
  else for (const type of HURRIES) removeEventListener(type, admitAll, true);
}

function schedule(): void {
  if (isScheduled) return;
  isScheduled = true;
  nextFrame(() => setTimeout(nextTurn));
}

/** Whether there is room to draw in this frame. If not, `draw` is called when there is. */
export function takeTurn(draw: () => void): boolean {
  schedule();
  if (drawn++ < AT_ONCE) return true;
  if (!waiting.size) for (const type of HURRIES) addEventListener(type, admitAll, true);
  waiting.add(draw);
  return false;
}
