import type { Choice } from '../../data/schema/field-definition.js';
import { isPlainObject } from '../../data/values/paths.js';
import { filterRecords } from '../../data/local/query-records.js';
import { sameId } from '../../data/contract/types.js';
import { failedCheck } from '../../state/form/run-validators.js';
import { Combobox, type ComboboxOption, type ComboboxView } from '../../ui/combobox.js';
import type { EditContext } from '../context.js';
import { listOf, type Editor } from '../editor.js';
import { choiceLabel } from '../select.js';
import { Chips } from './chips.js';
import { toggled } from './choice-editors.js';

export interface PickerSource extends Pick<ComboboxView, 'status' | 'isStale' | 'loadMore' | 'leave'> {
  choices: Choice[];
  labelOf(id: unknown): string;
  /** Makes a choice from the typed text. */
  create?(text: string): void;
}

/** Options are drawn this many at a time, so that a list of thousands opens at once. */
const BATCH = 50;

/** English has the neutral rules. Under the system's, such as POSIX or Swedish, case or accents would count. */
const collator = new Intl.Collator('en', { sensitivity: 'base' });

/** The choice that some text names: letter for letter, or else in any case and with any accents. */
const named = (choices: Choice[], text: string): Choice | undefined =>
  text
    ? (choices.find(({ name }) => name === text) ?? choices.find(({ name }) => !collator.compare(name, text)))
    : undefined;

/** Chooses one id, or several, with a combobox. */
export class Picker {
  readonly box: Combobox;
  readonly #chips: Chips;

  constructor(
    private readonly input: EditContext,
    private readonly isMultiple: () => boolean,
  ) {
    this.box = new Combobox(input.host);
    this.#chips = new Chips(input);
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
    const exact = named(choices, query);
    const options = choices.map(({ id, name, disabled }, index): ComboboxOption => ({
      label: name,
      isExact: choices[index] === exact,
      disabled,
      selected: chosen.has(String(id)),
      // Typing only ever adds.
      pick: () => (isMultiple && !query ? input.set(toggled(listOf(input.value), id)) : this.choose(id)),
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
        isExact: view.leave !== undefined,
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
      chips: isMultiple ? this.#chips.render(labelOf, locked) : undefined,
      clear:
        ids.length && !isMultiple
          ? { label: i18n.t('ra.action.clear_input_value'), run: () => input.set(null) }
          : undefined,
      removeLast: isMultiple && ids.length ? () => input.set(ids.slice(0, -1)) : undefined,
    });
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
      const names = all.map(({ name }, id) => ({ id, name }));
      const matches = filterRecords(names, { name_q: query }).map(({ id }) => all[id]!);
      const found = [...new Set([named(matches, query) ?? [], matches].flat())];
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
