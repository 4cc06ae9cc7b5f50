import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { StratoElement } from '../base/strato-element.js';
import '../dashboard/count.js';
import { FacetController, type FacetOption } from './facet-controller.js';

/** The base of a filter's tabs and its facets. */
export abstract class FacetElement extends StratoElement {
  @property({ attribute: false }) filter!: FieldDefinition;

  protected readonly facet = new FacetController(
    this,
    () => this.filter,
    (text) => this.warn(`the filter on "${this.filter.source}": ${text}`),
  );

  /** An option's name, then how many records the list would have with it. */
  protected renderOption({ label, filter }: FacetOption): unknown {
    const count = html`<strato-count .filter=${filter} .ignoring=${this.facet.keys}></strato-count>`;
    return html`<bdi>${label}</bdi> ${this.filter.counts ? count : nothing}`;
  }
}
