/** The app's records as types. Until the app declares them, a name or a path is a string and a record a `DataRecord`. */
import type { DataRecord, Identifier, Values } from './types.js';

/**
 * The record of each resource, by the resource's name. An app adds to it:
 *
 *     declare module 'strato-admin' {
 *       interface StratoResources { tracks: Track }
 *     }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the app fills it
export interface StratoResources {}

export type IfDeclared<Then, Else> = [keyof StratoResources] extends [never] ? Else : Then;

/** The name of a declared resource. */
export type ResourceName = IfDeclared<`${keyof StratoResources}`, string>;

type Declared<Name> = StratoResources[Name & keyof StratoResources];

/** The kit gives an `id` to a record that is known by another key. */
type WithId<Row> = Row extends { id: unknown } ? Row : Row & { id: Identifier };

/** A resource's record. Without a name, that of whichever resource. */
export type RecordOf<Name extends ResourceName = ResourceName> = IfDeclared<
  WithId<Declared<Name>>,
  DataRecord
>;

type Unfinished<Row> = { [Key in keyof Row]?: Row[Key] | null };

/** A record as a form holds it: a field may not be there yet, and a cleared input gives `null`. */
export type ValuesOf<Name extends ResourceName = ResourceName> = IfDeclared<
  Unfinished<RecordOf<Name>>,
  Values
>;

type Leaf = string | number | boolean | bigint | null | undefined | Date | Blob;

/** The paths of at most as many steps as `Limit` has items. Without a limit, a recursive record has no end. */
type Steps<Value, Limit> = unknown extends Value
  ? string
  : Value extends Leaf
    ? never
    : Limit extends [unknown, ...infer Rest]
      ? Value extends readonly unknown[]
        ? 'length'
        : StepsFrom<Value, keyof Value, Rest>
      : never;

type StepsFrom<Value, Key extends keyof Value, Rest> = Key extends string | number
  ? `${Key}` | `${Key}.${Steps<Value[Key], Rest>}`
  : never;

/**
 * A path through a list, such as `lines.0.qty`, is not checked. The compiler tries each pattern of a union on each of
 * its words, so a pattern for every list would take minutes in a large API.
 */
type Indexed = `${string}.${number}` | `${string}.${number}.${string}`;

/** A dotted path in a resource's record, such as `album.artist.name`. One of more than three steps is not checked. */
export type PathOf<Name extends ResourceName> = IfDeclared<
  Steps<RecordOf<Name>, [1, 2, 3]> | Indexed | `${string}.${string}.${string}.${string}`,
  string
>;

/** A row that may have every key would make every path a known one. */
type Closed<Row> = Row extends unknown ? (string extends keyof Row ? never : Row) : never;

/** The items of a record's lists, which are what the inputs inside an array input see. */
type RowsIn<Value, Limit> = unknown extends Value
  ? never
  : Value extends Leaf
    ? never
    : Limit extends [unknown, ...infer Rest]
      ? Value extends readonly (infer Item)[]
        ? Closed<Extract<Item, object>> | RowsIn<Item, Limit>
        : RowsIn<Value[keyof Value], Rest>
      : never;

type KnownRow = RecordOf | RowsIn<RecordOf, [1, 2, 3]>;

/** A path in some declared record, or in a row of one. One of more than two steps is not checked. */
export type KnownPath = IfDeclared<
  Steps<KnownRow, [1, 2]> | Indexed | `${string}.${string}.${string}`,
  string
>;

type Follow<Value, Path> = unknown extends Value
  ? unknown
  : Value extends Leaf
    ? undefined
    : Path extends keyof Value
      ? Value[Path]
      : Path extends `${infer Key}.${infer Rest}`
        ? Follow<Follow<Value, Key>, Rest>
        : Value extends readonly (infer Item)[]
          ? Item | undefined
          : unknown;

/** The value at a path in a resource's record. */
export type ValueAt<Name extends ResourceName, Path extends string> = Follow<RecordOf<Name>, Path>;

/** Draws a record. It is a method's type, so that a function for one resource's records fits it. */
export type RecordRenderer<Rest extends unknown[] = []> = {
  render(record: RecordOf, ...rest: Rest): unknown;
}['render'];
