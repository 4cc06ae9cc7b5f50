/** What a template may give each element, before a framework's own spelling. The build writes `element-table.d.ts`. */
import type {
  KnownPath,
  PreferenceBackend,
  ResourceName,
  StratoEventMap,
  StratoResources,
} from 'strato-admin';
import type { Properties as ByResource, Replaced } from './api/for-resource.js';
import type { ElementTable } from './element-table.js';

export type Tag = keyof ElementTable;

export type ElementOf<Name extends Tag> = HTMLElementTagNameMap[Name];

export type PropertyOf<Name extends Tag> = ElementTable[Name]['properties'];

/** The attribute of each property whose name has a capital. */
type AttributesOf<Name extends Tag> = ElementTable[Name]['attributes'];

/** The kit's events bubble, so every element can listen for each of them. */
export type EventsOf<Name extends Tag> = StratoEventMap & Record<ElementTable[Name]['events'], Event>;

type Settable<Name extends Tag, Given> = {
  [Key in keyof Given]?:
    | (Key extends 'preferences' ? PreferenceBackend : Key extends 'sort' ? SortOf<Name> : Given[Key])
    | undefined;
};

type SortOf<Name extends Tag> = Name extends 'strato-deleted-records' ? string : KnownPath;

type Some<Name extends Tag, Keys> = Settable<Name, Pick<ElementOf<Name>, Keys & keyof ElementOf<Name>>>;

/** Where an element has `resource`, that decides the paths and records of these properties. */
type Varies<Name extends Tag> = [keyof StratoResources] extends [never]
  ? never
  : 'resource' extends PropertyOf<Name>
    ? Replaced<ElementOf<Name>> & PropertyOf<Name>
    : never;

type WithResource<Name extends Tag, Resource> = Resource extends ResourceName
  ? Pick<ByResource<ElementOf<Name>, Resource, never>, Varies<Name>> & { resource: Resource }
  : never;

/** An element's properties come in two parts, so that only a small one is repeated for each resource. */
export type Fixed<Name extends Tag> = Some<Name, Exclude<PropertyOf<Name>, Varies<Name>>>;

export type Varying<Name extends Tag> = [Varies<Name>] extends [never]
  ? Record<never, never>
  : (Some<Name, Varies<Name>> & { resource?: undefined }) | WithResource<Name, ResourceName>;

/** The given properties under their attributes' hyphenated names. */
export type Hyphenated<Name extends Tag, Given> = {
  [
    Key in keyof Given as Key extends keyof AttributesOf<Name> ? AttributesOf<Name>[Key] & string : never
  ]: Given[Key];
};

type Text<Value, Flag> = unknown extends Value
  ? string | number | undefined
  : Value extends string | undefined
    ? Value
    : Value extends boolean
      ? Flag
      : Value extends number
        ? Value | `${Value}`
        : string;

/** The hyphenated attributes, for a framework that writes them as text. An object has to be JSON. */
export type Attributes<Name extends Tag, Given, Flag = boolean> = Hyphenated<
  Name,
  { [Key in keyof Given]: Text<Given[Key], Flag> }
>;

/** `onstrato-saved`, as React and Preact spell a listener for `strato-saved`. */
export type Listeners<Name extends Tag> = {
  [Type in keyof EventsOf<Name> & string as `on${Type}`]?: (event: EventsOf<Name>[Type]) => void;
};

export {};
