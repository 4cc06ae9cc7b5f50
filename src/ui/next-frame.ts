/** The milliseconds after which a frame is no longer waited for. A tab in the background has none. */
const PATIENCE = 200;

/** Runs `task` just before the browser next paints. */
export function nextFrame(task: () => void): void {
  const timer = setTimeout(() => [cancelAnimationFrame(frame), task()], PATIENCE);
  const frame = requestAnimationFrame(() => [clearTimeout(timer), task()]);
}
