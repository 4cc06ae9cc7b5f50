import { css, html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { ChildrenController, declaredChildren } from '../../controllers/children-controller.js';
import { RecordController } from '../../controllers/record-controller.js';
import { ReferencesController } from '../../controllers/references-controller.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { RecordOf } from '../../data/contract/resources.js';
import { isId, type Identifier } from '../../data/contract/types.js';
import type { Place } from '../../state/routing/app-location.js';
import { trailOf, type Crumb, type CrumbDefinition } from '../../state/routing/trail.js';
import { safeUrl } from '../../ui/dom.js';
import { color } from '../../ui/tokens.js';
import { nameList } from '../base/attributes.js';
import { define } from '../base/define.js';
import type { StratoBreadcrumbItem } from './breadcrumb-item.js';
import { ChromeElement } from './chrome-element.js';

function itemsUnder(parent: Element, prefix = ''): [path: string, item: CrumbDefinition][] {
  return (declaredChildren(parent) as StratoBreadcrumbItem[]).flatMap((item) =>
    item.name ? [[prefix + item.name, item], ...itemsUnder(item, `${prefix}${item.name}.`)] : [],
  );
}

/**
 * The path to the current app location. It covers every resource and page by itself; child items add steps
 * and replace automatic ones.
 *
 * @slot - `<strato-breadcrumb-item>` elements.
 * @slot separator - An element that is copied between the steps.
 * @csspart nav - The navigation landmark.
 * @csspart item - A step.
 * @csspart separator - The mark between two steps.
 * @cssprop [--strato-breadcrumb-separator="/"] - The mark between two steps, as a CSS `content` value.
 */
export class StratoBreadcrumb extends ChromeElement {
  static override styles = css`
    :host {
      container-type: inline-size;
    }
    ol,
    li {
      display: flex;
      align-items: center;
      min-inline-size: 0;
      margin: 0;
      padding: 0;
    }
    li:last-child {
      flex-shrink: 0.3;
      font-weight: 500;
    }
    .step {
      padding: 4px 2px;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    a,
    button,
    .separator {
      color: ${color.muted};
    }
    .separator {
      flex: none;
      margin-inline: 6px;
      white-space: pre;
    }
    .separator.default::before {
      content: var(--strato-breadcrumb-separator, '/');
    }
    button {
      min-inline-size: 24px;
      border: 0;
      background: none;
      font: inherit;
      cursor: pointer;
    }
    .more {
      display: none;
      flex: none;
    }
    @container (max-width: 360px) {
      .folded .more {
        display: flex;
      }
      .folded li:not(.more, :nth-last-child(-n + 2)) {
        display: none;
      }
      ol:not(.folded) {
        flex-wrap: wrap;
      }
    }
    /* Two steps would both be cut. The heading says where the user is, so the way back is what stays. */
    @container (max-width: 190px) {
      ol.folded .more,
      li:nth-last-child(n + 3),
      .separator {
        display: none;
      }
      li:last-child:not(:first-child) {
        position: absolute;
        clip-path: inset(50%);
        max-inline-size: 1px;
      }
      a.step::before {
        content: '‹\\a0' / '';
      }
    }
  `;

  /** The resources that get automatic steps, separated by commas. All by default. */
  @property({ converter: nameList }) resources?: readonly string[];
  /** Starts with the dashboard. That is automatic when the admin has a page at `/`. */
  @property({ type: Boolean, attribute: 'has-dashboard' }) hasDashboard?: boolean;
  /** The text between two steps. */
  @property() separator?: string;
  /** The app location, such as `invoices.edit`, for a page that the admin does not route. */
  @property() location?: string;
  /** With `location`: the id of its record, which is loaded to name it. */
  @property({ attribute: 'record-id' }) recordId?: Identifier;
  /** With `location`: its record. */
  @property({ type: Object }) record?: RecordOf;

  /** The location at which the user asked to see every step. */
  @state() private unfoldedAt?: string;

  readonly #references = new ReferencesController(this);
  readonly #loaded = new RecordController(this, () => {
    const resource = this.location?.replace(/\.[^.]*$/, '');
    const { recordId: id } = this;
    return resource && isId(id) && !this.record && this.admin.can('show', resource) && { resource, id };
  });

  constructor() {
    super();
    new ChildrenController(this);
    new StoreController(this, () => this.scope.admin?.router);
    new StoreController(this, () => this.scope.admin?.location);
  }

  #renderSeparator(): unknown {
    const given = [...this.children].find((child) => child.slot === 'separator');
    const content = given ? guard([given], () => given.cloneNode(true)) : this.separator;
    return html`<span
      class="separator ${content === undefined ? 'default' : ''}"
      part="separator"
      aria-hidden="true"
      >${content}</span
    >`;
  }

  #renderStep({ label, to }: Crumb, isLast: boolean): unknown {
    const isHost = to !== undefined && this.admin.isHostAddress(to);
    const href = isLast || to === undefined ? undefined : isHost ? safeUrl(to) : this.admin.router.href(to);
    return html`<li part="item">
      ${
        href
          ? html`<a class="step" dir="auto" href=${href} data-route=${isHost ? nothing : to!}>${label}</a>`
          : html`<span class="step" dir="auto" aria-current=${isLast ? 'page' : nothing}>${label}</span>`
      }
      ${isLast ? nothing : this.#renderSeparator()}
    </li>`;
  }

  protected render(): unknown {
    const { admin, location: name } = this;
    const stated = { name, record: this.record ?? this.#loaded.data, params: { id: this.recordId } };
    const place = name === undefined ? admin.location.current : stated;
    const { parentId: id } = place as Place;
    const resource = id && admin.resources.get(place.name?.replace(/\.[^.]*$/, ''))?.parent;
    const trail = trailOf(admin, place, {
      parent: resource
        ? { resource, record: this.#references.read(resource, id).record ?? { id } }
        : undefined,
      items: new Map(itemsUnder(this)),
      resources: this.resources,
      hasDashboard: this.hasDashboard || admin.route('/') !== undefined,
    });
    if (!trail.length) return nothing;
    const isFolded = this.unfoldedAt !== place.name;
    const more = html`<li class="more">
      <button aria-label=${this.t('strato.shell.whole_path')} @click=${() => (this.unfoldedAt = place.name)}>
        …
      </button>
      ${this.#renderSeparator()}
    </li>`;
    return html`<nav part="nav" aria-label=${this.t('strato.shell.breadcrumb')}>
      <ol class=${isFolded ? 'folded' : ''}>
        ${trail.length > 2 && isFolded ? more : nothing}
        ${trail.map((crumb, index) => this.#renderStep(crumb, index === trail.length - 1))}
      </ol>
    </nav>`;
  }
}

define('strato-breadcrumb', StratoBreadcrumb);

declare global {
  interface HTMLElementTagNameMap {
    'strato-breadcrumb': StratoBreadcrumb;
  }
}
