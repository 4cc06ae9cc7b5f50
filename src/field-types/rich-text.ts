import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import type { Editor } from './editor.js';
import { renderTextarea } from './editors/text-editor.js';
import type { FieldType } from './registry.js';
import { styled } from './value.styles.js';

/** HTML. It is sanitised before it is shown or edited, and a cell shows only its text. */
export const richText: FieldType = {
  wide: true,
  display(value, { layout }) {
    const draw = async () => {
      const content = (await import('./editors/sanitize.js')).sanitize(String(value));
      if (layout === 'detail') return html`<div ${styled()} class="value-prose">${content}</div>`;
      return [...content.childNodes].map((node) => node.textContent).join(' ');
    };
    return guard([value], () => until(draw(), nothing));
  },
};

export const richTextEditor: Editor = {
  label: 'group',
  create(input) {
    let render = (): unknown => html`<div class="control prose-placeholder"></div>`;
    import('./editors/rich-text-editor.js')
      .then(({ RichTextEditor }) => {
        const editor = new RichTextEditor(input);
        render = () => editor.render();
      })
      // Offline, the markup itself can still be edited.
      .catch(() => (render = () => renderTextarea(input, 'code')))
      .finally(() => input.host.requestUpdate());
    return () => render();
  },
};
