import { html, nothing } from 'lit';
import type { ViewName } from '../../data/schema/field-definition.js';
import { ActionButton } from './action-button.js';

/** A button that opens one of a resource's views. It is absent where that view is. */
export abstract class LinkButton extends ActionButton {
  protected abstract readonly view: ViewName;

  protected get address(): string | undefined {
    const needsRecord = this.view === 'edit' || this.view === 'show';
    if (needsRecord && !this.subject) return undefined;
    return this.admin.linkTo(this.resourceName, [this.view], needsRecord ? this.subject : undefined);
  }

  protected render(): unknown {
    const to = this.address;
    if (!to) return nothing;
    const href = this.admin.router.href(to);
    return html`<a
      class=${this.buttonClass}
      part="button"
      href=${href}
      data-route=${to}
      title=${this.tooltip}
      aria-description=${this.describedAs}
      aria-label=${this.tooltip}
      >${this.renderContent()}</a
    >`;
  }
}
