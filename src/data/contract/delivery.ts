/** What the write queue and the built-in providers tell each other about a write, beside its `params`. */
import type { Identifier } from './types.js';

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

/** Once the user has asked for another page, the browser may reject a request that it goes on to deliver. */
export const page = { isAway: false };

export interface WriteCircumstances {
  author?: { id: Identifier; fullName?: string };
  /** The names of the fields that must not be copied anywhere. `*` stands for all. */
  secrets: readonly string[];
}

/** By the `params` of a call. */
export const circumstances = new WeakMap<object, WriteCircumstances>();
