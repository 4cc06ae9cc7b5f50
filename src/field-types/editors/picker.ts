import cross from 'lucide/dist/esm/icons/x.mjs';
import { html, nothing } from 'lit';
import type { Choice } from '../../data/field-definition.js';
import { isPlainObject } from '../../data/paths.js';
import { filterRecords } from '../../data/query-records.js';
import { sameId } from '../../data/types.js';
import { failedCheck } from '../../state/form/run-validators.js';
import { Combobox, type ComboboxOption, type ComboboxView } from '../../ui/combobox.js';
import { icon } from '../../ui/icon.js';
import { listOf, type EditContext, type Editor } from '../editor.js';
import { choiceLabel } from '../select.js';
import { toggled } from './choice-editors.js';

export interface PickerSource extends Pick<ComboboxView, 'status' | 'isStale' | 'loadMore' | 'leave'> {
  choices: Choice[];
  labelOf(id: unknown): string;
  /** Makes a choice from the typed text. */
  create?(text: string): void;
}

/** Chips and options are drawn this many at a time, so that a list of thousands opens at once. */
const BATCH = 50;

/** Chooses one id, or several, with a combobox. */
export class Picker {
  readonly box: Combobox;
  #chipCount = BATCH;

  constructor(
    private readonly input: EditContext,
    private readonly isMultiple: () => boolean,
  ) {
    this.box = new Combobox(input.host);
  }

  choose(id: unknown): void {
    const ids = listOf(this.input.value);
    if (!ids.some((one) => sameId(one, id))) this.input.set(this.isMultiple() ? [...ids, id] : id);
  }

  render({ choices, labelOf, create, ...view }: PickerSource): unknown {
    const { input, box } = this;
    const { i18n } = input;
    const { query } = box;
    const isMultiple = this.isMultiple();
    const ids = listOf(input.value);
    const chosen = new Set(ids.map(String));
    const locked = input.disabled || input.readonly;
    const options = choices.map(({ id, name, disabled }): ComboboxOption => ({
      label: name,
      disabled,
      selected: chosen.has(String(id)),
      pick: () => (isMultiple ? input.set(toggled(listOf(input.value), id)) : this.choose(id)),
    }));
    if (
      create &&
      query &&
      !view.isStale &&
      !choices.some(({ name }) => name.toLowerCase() === query.toLowerCase())
    ) {
      options.push({
        label: i18n.t('ra.action.create_item', { item: query }),
        isAction: true,
        pick: () => create(query),
      });
    }
    return box.render({
      ...view,
      status: view.status ?? (options.length ? undefined : i18n.t('strato.picker.no_matches')),
      control: input.control(),
      text: isMultiple || !ids.length ? '' : labelOf(input.value),
      placeholder: ids.length ? undefined : input.placeholder,
      options,
      locked,
      chips: isMultiple ? this.#renderChips(ids, labelOf, locked) : undefined,
      clear:
        ids.length && !isMultiple
          ? { label: i18n.t('ra.action.clear_input_value'), run: () => input.set(null) }
          : undefined,
      removeLast: isMultiple && ids.length ? () => input.set(ids.slice(0, -1)) : undefined,
    });
  }

  /** The latest are shown, since those are next to the caret. */
  #renderChips(ids: unknown[], labelOf: PickerSource['labelOf'], locked: boolean): unknown {
    const { input } = this;
    const hidden = ids.length - this.#chipCount;
    const showMore = () => {
      this.#chipCount += BATCH * 4;
      input.host.requestUpdate();
    };
    const chips = ids.slice(-this.#chipCount).map((id) => {
      const name = labelOf(id);
      const remove = html`<button
        class="mini"
        type="button"
        tabindex="-1"
        aria-label=${input.i18n.t('strato.picker.remove', { name })}
        @click=${() => input.set(toggled(ids, id))}
      >
        ${icon(cross)}
      </button>`;
      return html`<span class="chip"><bdi>${name}</bdi>${locked ? nothing : remove}</span>`;
    });
    return html`${
        hidden > 0
          ? html`<button class="chip more" type="button" @click=${showMore}>
              ${input.i18n.t('strato.picker.more', { count: input.i18n.numberFormat().format(hidden) })}
            </button>`
          : nothing
      }<span id="chosen" class="chips">${chips}</span>`;
  }
}

/** Picks from the field's own choices. With `isFree`, any typed text is a value. */
const localPicker = (isFree: boolean): Editor => ({
  isList: isFree,
  create(input) {
    const picker = new Picker(input, () => isFree || input.field.multiple === true);
    const created: Choice[] = [];
    let count = BATCH;
    const create = async (text: string) => {
      const onCreate = input.field.onCreate as ((text: string) => unknown) | undefined;
      if (!onCreate) return picker.choose(text);
      try {
        const made = await onCreate(text);
        if (made == null) return;
        const choice = (isPlainObject(made) ? made : { id: made, name: text }) as unknown as Choice;
        created.push(choice);
        picker.choose(choice.id);
      } catch (error) {
        input.refuse(failedCheck(error));
      }
    };
    const loadMore = () => {
      count += BATCH;
      input.host.requestUpdate();
    };
    return () => {
      const { query, isOpen } = picker.box;
      const own = isOpen ? input.choices : [];
      const all = [...own, ...created.filter(({ id }) => !own.some((choice) => sameId(choice.id, id)))];
      const named = all.map(({ name }, id) => ({ id, name }));
      const found = filterRecords(named, { name_q: query }).map(({ id }) => all[id]!);
      return picker.render({
        choices: found.slice(0, count),
        loadMore: found.length > count ? loadMore : undefined,
        labelOf: (id) => created.find((choice) => sameId(choice.id, id))?.name ?? choiceLabel(id, input),
        create: isFree || input.field.allowCreate || input.field.onCreate ? create : undefined,
        leave: isFree ? create : undefined,
        status: isFree && !query && !found.length ? input.i18n.t('strato.picker.type_to_add') : undefined,
      });
    };
  },
});

export const autocompleteEditor = localPicker(false);
export const tagsEditor = localPicker(true);
