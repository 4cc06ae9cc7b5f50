import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { color, radius } from '../ui/tokens.js';
import { withStyles } from '../ui/with-styles.js';
import type { Translator } from '../state/translator.js';
import { editors } from './editor.js';
import { renderProse } from './prose.js';
import { fieldTypes } from './registry.js';

const styles = css`
  .control.markdown {
    padding: 0;
  }
  .markdown:has(textarea:focus-visible) {
    outline: 2px solid ${color.accent};
    outline-offset: -1px;
  }
  .markdown:has([aria-invalid]) {
    border-color: ${color.danger};
    outline-color: ${color.danger};
  }
  .views {
    display: flex;
    gap: 2px;
    padding: 4px;
    border-block-end: 1px solid ${color.border};
  }
  .views button {
    min-block-size: 24px;
    padding: 0 8px;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: ${color.muted};
    font: inherit;
    cursor: pointer;
  }
  .views [aria-pressed='true'] {
    background: ${color.accentSoft};
    color: ${color.accent};
    font-weight: 500;
  }
  .panes {
    display: grid;
  }
  .panes > * {
    grid-area: 1 / 1;
    min-inline-size: 0;
    padding: 8px 10px;
  }
  .panes textarea {
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    resize: vertical;
    unicode-bidi: plaintext;
  }
  .previewing textarea {
    visibility: hidden;
  }
`;

const render = (text: string, layout: 'cell' | 'detail', i18n: Translator) =>
  renderProse(text, layout, i18n, 'render-markdown');

editors.set('markdown', {
  create(input) {
    let isPreview = false;
    const view = (label: string, shows: boolean) => {
      const choose = () => {
        isPreview = shows;
        input.host.requestUpdate();
      };
      return html`<button type="button" aria-pressed=${isPreview === shows} @click=${choose}>
        ${input.i18n.t(label)}
      </button>`;
    };
    const onInput = (event: InputEvent) =>
      input.setText((event.target as HTMLTextAreaElement).value, {
        typing: true,
        composing: event.isComposing,
      });
    return () =>
      html`<div ${withStyles(styles)} class="control markdown" part="control">
        <div class="views">
          ${view('strato.markdown.write', false)}${view('strato.markdown.preview', true)}
        </div>
        <div class="panes ${isPreview ? 'previewing' : ''}">
          <textarea
            ${input.control()}
            rows=${input.field.rows ?? 6}
            placeholder=${input.placeholder ?? nothing}
            ?readonly=${input.readonly}
            .value=${live(input.text)}
            @input=${onInput}
            @compositionend=${onInput}
            @change=${input.finish}
          ></textarea>
          ${isPreview ? html`<div>${render(input.text, 'detail', input.i18n)}</div>` : nothing}
        </div>
      </div>`;
  },
});

fieldTypes.defineBuiltIn({
  /** GitHub's Markdown. The text is stored as typed, and what it renders to is sanitised. */
  markdown: { wide: true, display: (value, { layout, i18n }) => render(String(value), layout, i18n) },
});
