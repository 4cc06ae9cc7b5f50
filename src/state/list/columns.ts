import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { deepEqual, isPlainObject } from '../../data/values/paths.js';
import { Observable } from '../observable.js';

export type Density = 'compact' | 'normal' | 'comfortable';

/** What the user has changed about one column. */
export interface ColumnChoice {
  hidden?: boolean;
  /** In pixels. */
  width?: number;
  position?: number;
}

/** What the user has changed about a list's look. */
export interface ColumnLayout {
  columns?: Record<string, ColumnChoice>;
  density?: Density;
}

/** What tells a column from the others, between visits too. */
export const columnKey = ({ source, label, reference }: FieldDefinition): string =>
  [source || reference, label].filter(Boolean).join(':');

/** A list's columns: those on offer, and the user's choices among them. */
export class Columns extends Observable {
  /** The fields that the list's table or cards can show. */
  offered: readonly FieldDefinition[] = [];
  layout: ColumnLayout = {};

  offer(fields: readonly FieldDefinition[]): void {
    if (deepEqual(fields, this.offered)) return;
    this.offered = fields;
    this.changed();
  }

  /** Takes anything, since a layout comes from storage. */
  setLayout(layout: unknown): void {
    const next = isPlainObject(layout) ? layout : {};
    if (deepEqual(next, this.layout)) return;
    this.layout = next;
    this.changed();
  }

  choice(field: FieldDefinition): ColumnChoice {
    return { hidden: field.hiddenByDefault === true, ...this.layout.columns?.[columnKey(field)] };
  }

  choose(field: FieldDefinition, choice: ColumnChoice): void {
    const { columns } = this.layout;
    const key = columnKey(field);
    this.setLayout({ ...this.layout, columns: { ...columns, [key]: { ...columns?.[key], ...choice } } });
  }

  /** The fields in the user's order. One that they have not placed keeps its declared place. */
  ordered(fields = this.offered): FieldDefinition[] {
    const place = (field: FieldDefinition) => this.choice(field).position ?? fields.indexOf(field);
    return [...fields].sort((a, b) => place(a) - place(b));
  }

  visible(fields = this.offered): FieldDefinition[] {
    return this.ordered(fields).filter((field) => !this.choice(field).hidden);
  }
}
