/** The elements in Solid's JSX. It has no code. */
import type { JSX as Solid } from 'solid-js';
import type {
  Attributes,
  ElementOf,
  EventsOf,
  Fixed,
  Hyphenated,
  PropertyOf,
  Tag,
  Varying,
} from './element-props.js';

type Prefixed<Prefix extends string, Given> = {
  [Key in keyof Given as `${Prefix}:${Key & string}`]?: Given[Key];
};

/** Solid sets `per-page` as the property `perPage`, and `perPage` as `perpage`, which no element has. */
type Own<Name extends Tag, Given> = Given extends unknown
  ? Pick<Given, keyof Given & Lowercase<keyof Given & string>> &
      Hyphenated<Name, Given> &
      Prefixed<'prop', Given> &
      Prefixed<'attr', Attributes<Name, Given, ''>>
  : never;

type Listeners<Name extends Tag> = {
  [Type in keyof EventsOf<Name> & `strato-${string}` as `on:${Type}`]?: Solid.EventHandlerWithOptionsUnion<
    ElementOf<Name>,
    EventsOf<Name>[Type]
  >;
};

export type StratoProps<Name extends Tag> = Own<Name, Fixed<Name>> &
  Own<Name, Varying<Name>> &
  Listeners<Name> & { 'on-conflict'?: never } & Omit<Solid.HTMLAttributes<ElementOf<Name>>, PropertyOf<Name>>;

type Elements = { [Name in Tag]: StratoProps<Name> };

declare module 'solid-js' {
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into the framework's interface
    interface IntrinsicElements extends Elements {}
  }
}

export {};
