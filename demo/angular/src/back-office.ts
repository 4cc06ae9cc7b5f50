import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, ElementRef, inject, viewChild } from '@angular/core';
import { Router } from '@angular/router';
import type { StratoAdmin, StratoEvent } from 'strato-admin';
import { provider } from './library';

const BASE = '/admin';

@Component({
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <strato-admin
      #admin
      class="below-bar"
      heading="Library"
      routing="memory"
      base-path="/admin"
      [address]="address()"
      [dataProvider]="provider"
      (strato-navigate)="follow($event)"
    >
      <strato-resource name="books" icon="book-open">
        <strato-field source="title" required />
        <strato-reference-field source="author_id" reference="authors" />
        <strato-field source="price" type="currency" currency="GBP" />
        <strato-edit>
          <strato-form warn-when-unsaved />
        </strato-edit>
      </strato-resource>
      <strato-resource name="authors" icon="users" />
    </strato-admin>
  `,
})
export class BackOffice {
  private readonly router = inject(Router);
  private readonly admin = viewChild.required<ElementRef<StratoAdmin>>('admin');
  readonly provider = provider;
  readonly address = computed(() => {
    const url = this.router.lastSuccessfulNavigation()?.finalUrl?.toString();
    return url?.startsWith(BASE) ? url.slice(BASE.length) : undefined;
  });

  follow({ detail: { to, replace } }: StratoEvent<'strato-navigate'>): void {
    void this.router.navigateByUrl(BASE + to, { replaceUrl: replace });
  }

  mayLeave(): boolean {
    return this.admin().nativeElement.mayLeave();
  }
}
