import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Values } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { languagesOf } from '../../data/schema/translatable.js';
import { isPlainObject } from '../../data/values/paths.js';
import type { EditContext } from '../../field-types/context.js';
import type { Editor } from '../../field-types/editor.js';
import { Unparsed } from '../../field-types/registry.js';
import { normalizeLocale } from '../../i18n/phrase.js';
import { isEmpty } from '../../state/form/validators.js';

/** A value that is not translated yet counts as the first language's. */
const partsOf = (value: unknown, [first]: readonly string[]): Values =>
  isPlainObject(value) ? value : isEmpty(value) || value instanceof Unparsed ? {} : { [first!]: value };

function nameOf(language: string, locale: string): string {
  const tag = normalizeLocale(language);
  return (tag && new Intl.DisplayNames(locale, { type: 'language' }).of(tag)) || language;
}

/** Only what shapes the control. The whole input validates, and shows the messages. */
function fieldFor(input: EditContext, language: string): FieldDefinition {
  const { source, type, choices, rows, placeholder, options, currency, accept, embed } = input.field;
  const { disabled, readonly } = input;
  const label = `${input.label} (${nameOf(language, input.i18n.locale)})`;
  return {
    source: `${source}.${language}`,
    label,
    type,
    choices,
    rows,
    placeholder,
    options,
    currency,
    accept,
    embed,
    disabled,
    readonly,
  };
}

/** One input for each language, all in sight, so that a missing translation is seen. Other languages' texts stay. */
export const translatableEditor: Editor = {
  label: 'group',
  create(input) {
    let held: Values = {};
    const onInput = (language: string, { target }: Event) => {
      const { value, invalid } = target as HTMLElement & { value: unknown; invalid: boolean };
      const before = partsOf(input.previous, languagesOf(input.field));
      const isStillEmpty = isEmpty(value) && isEmpty(before[language]);
      const cleared = typeof before[language] === 'string' ? '' : null;
      held = { ...held, [language]: isStillEmpty ? before[language] : (value ?? cleared) };
      if (held[language] === undefined) delete held[language];
      const whole = Object.keys(held).length ? held : null;
      input.set(invalid ? new Unparsed('', 'ra.message.invalid_form') : whole, { typing: true });
    };
    return () => {
      const { field, label, disabled, readonly, i18n } = input;
      if (!(input.value instanceof Unparsed)) held = partsOf(input.value, languagesOf(field));
      return html`<div ${input.control('group')} class="languages" role="group">
        ${languagesOf(field).map(
          (language) =>
            html`<span class="language" aria-hidden="true" title=${nameOf(language, i18n.locale)}
                >${language}</span
              >
              <strato-input
                standalone
                hide-label
                exportparts="control"
                .field=${guard([field, label, disabled, readonly, language], () => fieldFor(input, language))}
                .value=${held[language] ?? null}
                @input=${(event: Event) => onInput(language, event)}
                @change=${input.finish}
              ></strato-input>`,
        )}
      </div>`;
    };
  },
};
