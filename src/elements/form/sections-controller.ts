import alert from 'lucide/dist/esm/icons/circle-exclamation-point.mjs';
import { html, nothing, type ReactiveController } from 'lit';
import { declaredChildren } from '../../controllers/children-controller.js';
import type { Host } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { FormGroup } from '../../state/form/form-group.js';
import type { Router } from '../../state/routing/router.js';
import type { Translator } from '../../state/translator.js';
import { icon } from '../../ui/icon.js';
import { namedIcon } from '../../ui/named-icon.js';

export type FormLayout = 'simple' | 'tabs' | 'accordion' | 'wizard';

/** What the form needs of a `<strato-form-section>`. */
interface Section extends Host {
  label?: string;
  icon?: string;
  name?: string;
  open?: boolean;
  sections?: SectionsController;
  readonly group: FormGroup;
  readonly invalid: boolean;
  readonly isShown: boolean;
}

/** Marks a section that has errors, by shape and by name as well as by colour. */
const renderAlarm = (section: Section, i18n: Translator): unknown =>
  section.invalid
    ? html`<span class="alarm" role="img" aria-label=${i18n.t('strato.form.has_errors')}
        >${icon(alert)}</span
      >`
    : nothing;

export const renderTitle = (section: Section, i18n: Translator): unknown =>
  html`${section.icon ? namedIcon(section.icon) : nothing} ${i18n.t(section.label ?? '')}
  ${renderAlarm(section, i18n)}`;

/** A form's sections, and which of them is in view. */
export class SectionsController implements ReactiveController {
  all: Section[] = [];
  current?: Section;
  layout: FormLayout = 'simple';
  #chosen?: Section;
  #isAccordionOpened = false;

  /** With a `router`, the current tab is kept in the address. */
  constructor(
    private readonly host: Host,
    private readonly options: () => { layout?: FormLayout; autoClose?: boolean; router?: Router },
  ) {
    new StoreController(host, () => this.#router);
    host.addController(this);
  }

  get index(): number {
    return this.all.indexOf(this.current!);
  }

  /** In a wizard, the step that follows. */
  get next(): Section | undefined {
    return this.layout === 'wizard' ? this.all[this.index + 1] : undefined;
  }

  get #router(): Router | undefined {
    const { layout, router } = this.options();
    return layout === 'tabs' ? router : undefined;
  }

  hostUpdate(): void {
    const { layout = 'simple' } = this.options();
    const sections = declaredChildren(this.host).filter((child) => child.localName === 'strato-form-section');
    this.all = (sections as Section[]).filter((section) => section.isShown);
    const router = this.#router;
    const name = router && new URLSearchParams(router.location.search).get('tab');
    const current =
      this.all.find((section) => (router ? this.#nameOf(section) === name : section === this.#chosen)) ??
      this.all[0];
    const isChanged = current !== this.current || layout !== this.layout;
    Object.assign(this, { current, layout });
    for (const section of this.all) {
      section.sections = this;
      if (isChanged) section.requestUpdate();
    }
    if (layout === 'accordion' && current && !this.#isAccordionOpened) {
      this.#isAccordionOpened = true;
      if (!this.all.some((section) => section.open)) current.open = true;
    }
  }

  show(section: Section | undefined): void {
    this.#chosen = section;
    const router = this.#router;
    if (section)
      router?.setQuery(
        { tab: section === this.all[0] ? undefined : this.#nameOf(section) },
        { replace: true, state: router.location.state },
      );
    if (section && this.options().autoClose) for (const other of this.all) other.open = other === section;
    this.host.requestUpdate();
  }

  render(i18n: Translator): unknown {
    const { all, current, index, layout } = this;
    if (layout === 'tabs') {
      return html`<div class="tabs" part="tabs" role="tablist" @keydown=${this.#onKey}>
        ${all.map(
          (section) =>
            html`<button
              type="button"
              role="tab"
              part="tab"
              aria-selected=${section === current}
              tabindex=${section === current ? 0 : -1}
              @click=${() => this.show(section)}
            >
              ${renderTitle(section, i18n)}
            </button>`,
        )}
      </div>`;
    }
    if (layout !== 'wizard') return nothing;
    return html`<ol class="steps" part="steps">
      ${all.map(
        (section, at) =>
          html`<li class=${at <= index ? 'reached' : ''} aria-current=${at === index ? 'step' : nothing}>
            <small>${i18n.t('strato.form.step', { number: at + 1, total: all.length })}</small
            >${renderTitle(section, i18n)}
          </li>`,
      )}
    </ol>`;
  }

  #nameOf(section: Section): string {
    return section.name ?? String(this.all.indexOf(section) + 1);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const list = event.currentTarget as HTMLElement;
    const step = list.matches(':dir(rtl)') ? -1 : 1;
    const to = { ArrowRight: this.index + step, ArrowLeft: this.index - step, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.show(this.all.at(to % this.all.length));
    [...list.querySelectorAll('button')].at(to % this.all.length)?.focus();
  };
}
