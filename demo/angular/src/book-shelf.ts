import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import type { DataRecord, Identifier } from 'strato-admin';
import { provider } from './library';

@Component({
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <main class="host-page">
      <h1>Shelf</h1>
      <p>
        <label><input type="checkbox" (change)="showsPrice.set(!showsPrice())" /> Show prices</label>
        <button (click)="columns.set(columns().slice().reverse())">Swap the first columns</button>
      </p>
      <strato-admin embedded [dataProvider]="provider">
        <strato-list
          resource="books"
          [perPage]="10"
          (strato-selection-change)="selected.set($event.detail.ids)"
        >
          @for (source of columns(); track source) {
            <strato-field [source]="source" />
          }
          @if (showsPrice()) {
            <strato-field source="price" type="currency" currency="GBP" />
          }
          <strato-field label="Century" [renderer]="century" />
        </strato-list>
      </strato-admin>
      <output>Selected: {{ selected().join(', ') || 'none' }}</output>
    </main>
  `,
})
export class BookShelf {
  readonly provider = provider;
  readonly columns = signal(['title', 'year']);
  readonly showsPrice = signal(false);
  readonly selected = signal<Identifier[]>([]);
  readonly century = ({ year }: DataRecord) => `${Math.ceil(Number(year) / 100)}th`;
}
