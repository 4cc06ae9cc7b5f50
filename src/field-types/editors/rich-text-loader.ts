import { html } from 'lit';
import { features } from '../../loading/features.js';
import type { Editor } from '../editor.js';
import { renderTextarea } from './text-editor.js';

export const richTextEditor: Editor = {
  label: 'group',
  create(input) {
    let render = (): unknown => html`<div class="control prose-placeholder"></div>`;
    features
      .load('edit-rich-text')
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
