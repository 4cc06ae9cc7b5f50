/** The elements in React 19's JSX. It has no code. */
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Attributes, ElementOf, Fixed, Listeners, PropertyOf, Tag, Varying } from './element-props.js';

/** React takes a function whose name starts with `on` for a listener, so these are set through a ref. */
type Callback = 'onCreate' | 'onError' | 'onSuccess';

type Own<Name extends Tag, Given> = Given extends unknown
  ? Omit<Given, Callback> & Attributes<Name, Given>
  : never;

export type StratoProps<Name extends Tag> = Own<Name, Fixed<Name>> &
  Own<Name, Varying<Name>> &
  Listeners<Name> &
  Omit<DetailedHTMLProps<HTMLAttributes<ElementOf<Name>>, ElementOf<Name>>, PropertyOf<Name>>;

type Elements = { [Name in Tag]: StratoProps<Name> };

declare module 'react' {
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into the framework's interface
    interface IntrinsicElements extends Elements {}
  }
}

export {};
