/** How a built-in provider tells the write queue that a write no longer needs the page. */

export interface Delivery {
  /** The page is being left, so only what is done in this task can be counted on. */
  isLeaving(): boolean;
  /** The whole write is in the browser's hands, and will be made even if the page goes. */
  handOver(needsNetwork?: boolean): void;
}

/**
 * By the `params` of a call. A wrapper that makes new `params` has steps of its own, which would die with the
 * page, so it is right that the promise does not pass through it.
 */
export const deliveries = new WeakMap<object, Delivery>();
