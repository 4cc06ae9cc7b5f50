/** Types for Vue templates, to be merged into Vue's `GlobalComponents`. It has no code. */
import type { StratoEventMap } from 'strato-admin';
import type { ElementOf, Fixed, Tag, Varying } from './element-props.js';

type Camel<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camel<Tail>>}`
  : Name;

type Listeners = {
  [Name in keyof StratoEventMap as Camel<`on-${Name}`>]?: (event: StratoEventMap[Name]) => void;
};

/** In a template an option may also be given as its attribute's text. */
type OrText<Given> = {
  [Key in keyof Given]: NonNullable<Given[Key]> extends string ? Given[Key] : Given[Key] | string;
};

/** An element as Vue's template checker wants it: a constructor whose instances have `$props`. */
type Component<Element, Props> = new () => Element & { $props: Props & Listeners & Record<string, unknown> };

/** For an element of your own. */
export type VueElement<Element> = Component<Element, OrText<Partial<Omit<Element, keyof HTMLElement>>>>;

export type StratoComponents = {
  [Name in Tag]: Component<ElementOf<Name>, OrText<Fixed<Name>> & OrText<Varying<Name>>>;
};

export {};
