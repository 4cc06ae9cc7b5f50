/** The elements in Preact's JSX. It has no code. */
import type { HTMLAttributes } from 'preact';
import type { Attributes, ElementOf, Fixed, Listeners, PropertyOf, Tag, Varying } from './element-props.js';

/** Preact takes every name that starts with `on` for a listener, so such a property is set through a ref. */
type WithoutCallbacks<Props> = Omit<Props, `on${string}`>;

/** An attribute cannot be `false`: Preact would write `icon-only="false"`, which turns the option on. */
type Own<Name extends Tag, Given> = Given extends unknown
  ? WithoutCallbacks<Given & Attributes<Name, Given, true>>
  : never;

export type StratoProps<Name extends Tag> = Own<Name, Fixed<Name>> &
  Own<Name, Varying<Name>> &
  Listeners<Name> & { 'on-conflict'?: never } & Omit<
    HTMLAttributes<ElementOf<Name>>,
    PropertyOf<Name> | keyof Listeners<Name>
  >;

type Elements = { [Name in Tag]: StratoProps<Name> };

declare module 'preact' {
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into the framework's interface
    interface IntrinsicElements extends Elements {}
  }
}

export {};
