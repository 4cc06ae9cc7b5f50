import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, signal } from '@angular/core';
import { FormsModule, NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { StratoValueAccessor } from './strato-value-accessor';

@Component({
  imports: [FormsModule, ReactiveFormsModule, StratoValueAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <main class="host-page">
      <h1>Order</h1>
      <form class="host-stack" [formGroup]="order">
        <strato-input formControlName="name" source="name" />
        <strato-input formControlName="copies" source="copies" type="number" />
        <strato-input formControlName="gift" source="gift" type="boolean" />
        <strato-input formControlName="formats" source="formats" type="checkbox-group" [choices]="formats" />
      </form>
      <strato-input [(ngModel)]="note" source="note" />
      <p>
        <button (click)="order.reset()">Start again</button>
        <button (click)="order.disabled ? order.enable() : order.disable()">Lock</button>
      </p>
      <output>{{ summary }}</output>
      <p>Note: {{ note() }}. The form is {{ order.touched ? 'touched' : 'untouched' }}.</p>
    </main>
  `,
})
export class OrderForm {
  readonly formats = ['Paperback', 'Hardback', 'Audio'];
  readonly note = signal('None');
  readonly order = inject(NonNullableFormBuilder).group({
    name: 'A reader',
    copies: 2,
    gift: true,
    formats: [['Paperback']],
  });

  get summary(): string {
    return JSON.stringify(this.order.getRawValue());
  }
}
