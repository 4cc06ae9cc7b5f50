import { css, html, nothing, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import type { RecordOf, ResourceName } from '../../data/contract/resources.js';
import type { DataRecord } from '../../data/contract/types.js';
import { buttonStyles } from '../../ui/button.styles.js';
import type { IconNode } from '../../ui/icon.js';
import { namedIcon } from '../../ui/named-icon.js';
import { ConditionalElement } from '../base/conditional-element.js';

export type ButtonVariant = 'primary' | 'default' | 'quiet';

/** The base of the buttons: a label, an icon, and the resource and record that they act on. */
export abstract class ActionButton extends ConditionalElement {
  static override styles: CSSResultGroup = [
    buttonStyles,
    css`
      :host {
        display: contents;
      }
    `,
  ];

  /** Text or a message key, in place of the default. */
  @property() label?: string;
  /** The resource. By default, the one in scope. */
  @property() resource?: ResourceName;
  /** The record. By default, the one in scope. */
  @property({ type: Object }) record?: RecordOf;
  /** A shipped icon's name, an image's URL or an emoji, in place of the default. */
  @property() icon?: string;
  /** How much it stands out. */
  @property() variant?: ButtonVariant;
  /** Shows the icon alone. The label stays its accessible name. */
  @property({ type: Boolean, attribute: 'icon-only' }) iconOnly?: boolean;

  protected abstract readonly glyph: IconNode;
  /** The default label's key. `resources.<name>.action.<its last word>` replaces it for one resource. */
  protected abstract readonly labelKey: string;
  protected readonly defaultVariant: ButtonVariant = 'default';

  protected get resourceName(): string {
    return this.resource ?? this.scope.resource ?? '';
  }

  protected get subject(): DataRecord | undefined {
    return this.record ?? this.scope.record;
  }

  protected get labelText(): string {
    const { resources } = this.admin;
    const args = resources.messageArgs(this.resourceName, this.subject);
    if (this.label !== undefined) return this.t(this.label, args);
    return resources.message(
      this.resourceName,
      `action.${this.labelKey.split('.').pop()}`,
      this.labelKey,
      args,
    );
  }

  protected get buttonClass(): string {
    return `button ${this.variant ?? this.defaultVariant} ${this.iconOnly ? 'square' : ''}`;
  }

  override focus(options?: FocusOptions): void {
    this.renderRoot?.querySelector<HTMLElement>('.button')?.focus(options);
  }

  protected renderContent(): unknown {
    const label = this.iconOnly ? nothing : html`<span part="label">${this.labelText}</span>`;
    return html`<slot name="icon">${namedIcon(this.icon, this.glyph)}</slot>${label}`;
  }

  /** In a row, its record, which tells it from the same button of the other rows. */
  protected get describedAs(): string | typeof nothing {
    const { subject } = this;
    return subject && this.scope.list ? this.admin.resources.represent(this.resourceName, subject) : nothing;
  }

  /** The accessible name and tooltip of a button that shows no text. */
  protected get tooltip(): string | typeof nothing {
    return this.iconOnly ? this.labelText : nothing;
  }
}
