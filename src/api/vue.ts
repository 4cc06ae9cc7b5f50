/** Types for Vue templates, to be merged into Vue's `GlobalComponents`. It has no code. */
import type { StratoElement } from '../elements/strato-element.js';
import type {} from '../index.js';
import type { StratoEventMap } from '../state/events.js';

type Tag = Extract<keyof HTMLElementTagNameMap, `strato-${string}`>;

type Camel<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camel<Tail>>}`
  : Name;

type Listeners = {
  [Name in keyof StratoEventMap as Camel<`on-${Name}`>]?: (event: StratoEventMap[Name]) => void;
};

/** In a template an option may also be given as its attribute's text. */
type Options<Element> = {
  [Key in keyof Element as Key extends keyof StratoElement ? never : Key]?: NonNullable<
    Element[Key]
  > extends string
    ? Element[Key]
    : Element[Key] | string;
};

/** An element as Vue's template checker wants it: a constructor whose instances have `$props`. */
export type VueElement<Element> = new () => Element & {
  $props: Options<Element> & Listeners & Record<string, unknown>;
};

export type StratoComponents = { [Name in Tag]: VueElement<HTMLElementTagNameMap[Name]> };
