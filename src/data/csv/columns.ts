/** Which field each of a file's columns fills. */
import type { FieldDefinition } from '../schema/field-definition.js';
import { foreignKeyStem } from '../values/inflection.js';
import { isSafePath } from '../values/paths.js';
import { foldName } from './split.js';

export interface ColumnOptions {
  /** The fields to fill. Without them every column is read, as the type that all its cells have. */
  fields?: readonly FieldDefinition[];
  /** Also reads the columns that match no field, under their headers. */
  keepUnknown?: boolean;
  /** The source for a column, by its index, in place of the match. `null` leaves the column out. */
  mapping?: Readonly<Record<number, string | null>>;
}

export interface CsvColumn {
  header: string;
  /** `undefined` if the column is left out. */
  field?: FieldDefinition;
}

const namesOf = ({ source, label }: FieldDefinition) => [source, label, foreignKeyStem(source)];

export const namesToFind = ({ fields = [] }: ColumnOptions): string[] =>
  fields.flatMap(namesOf).filter((name) => name !== undefined);

/** Where a column's value goes in the record. */
export const pathOf = ({ source, isFlat }: FieldDefinition): string | string[] =>
  isFlat ? [source] : source;

/** A data frame's index, after it has been saved and read once more. */
const INDEX = /^Unnamed: \d+$/;

/** `address.city` is a path. `No.`, `Approx. weight` and `name.1` are names. */
const PATH = /^[\p{L}_$][\p{L}\p{N}_$-]*(\.[\p{L}_$][\p{L}\p{N}_$-]*)+$/u;

/** With no header, columns are taken in the fields' order if there are as many, with or without the id. */
function byPosition(count: number, { fields, keepUnknown }: ColumnOptions): string[] {
  const sources = fields?.map(({ source }) => source) ?? [];
  const rest = sources.filter((source) => source !== 'id');
  const fitting = [rest, ['id', ...rest]].find((list) => rest.length && list.length === count);
  return (
    fitting ?? Array.from({ length: count }, (_, at) => (!fields || keepUnknown ? `column_${at + 1}` : ''))
  );
}

/** Exact sources are matched first, then sources, labels and stems in any case. A field takes one column. */
export function matchColumns(given: string[] | number, options: ColumnOptions, isOurs: boolean): CsvColumn[] {
  const { fields, keepUnknown, mapping = {} } = options;
  const headers = typeof given === 'number' ? byPosition(given, options) : given;
  const columns: CsvColumn[] = headers.map((header) => ({ header }));
  const assign = (find: (header: string, index: number) => FieldDefinition | undefined, isChosen = false) => {
    for (const [index, column] of columns.entries()) {
      const field = column.field || isChosen !== index in mapping ? undefined : find(column.header, index);
      if (field && !columns.some((other) => other.field?.source === field.source)) column.field = field;
    }
  };
  const named = (source: string) => fields?.find((field) => field.source === source);
  const untyped = (source: string): FieldDefinition | undefined => {
    const isFlat =
      source.includes('.') && !PATH.test(source) && !(isOurs && /^\S+\.\d+(\.\S+)?$/.test(source));
    return source && isSafePath(source) ? { source, type: 'any', ...(isFlat && { isFlat }) } : undefined;
  };
  assign((_, index) => named(mapping[index] ?? '') ?? untyped(mapping[index] ?? ''), true);
  assign(named);
  for (const rank of [0, 1, 2]) {
    assign((header) =>
      fields?.find((field) => header && foldName(namesOf(field)[rank] ?? '') === foldName(header)),
    );
  }
  if (!fields || keepUnknown) {
    assign((header) => (INDEX.test(header) ? undefined : untyped(header)));
    // A second column of the same name is not lost.
    assign((header, index) =>
      header && headers.indexOf(header) < index ? untyped(`${header}_${index + 1}`) : undefined,
    );
  }
  return columns;
}
