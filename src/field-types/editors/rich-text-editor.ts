import { Editor } from '@tiptap/core';
import { html, nothing, type ReactiveController } from 'lit';
import { icon } from '../../ui/icon.js';
import { withStyles } from '../../ui/with-styles.js';
import type { EditContext } from '../context.js';
import { styled } from '../value.styles.js';
import { readMarkup } from './read-markup.js';
import { extensions } from './rich-text-schema.js';
import { TABLE_TOOLS, TOOLS, type Tool } from './rich-text-tools.js';
import { richTextStyles } from './rich-text.styles.js';
import { renderTextarea } from './text-editor.js';
import { writeMarkup } from './write-markup.js';

/** Tiptap in an input. It takes only markup that it can write back unchanged; any other is edited as HTML. */
export class RichTextEditor implements ReactiveController {
  #editor?: Editor;
  /** The markup that the editor holds. */
  #markup?: string;
  /** Absent while the markup is edited as HTML. */
  #read?: ReturnType<typeof readMarkup>;

  constructor(private readonly input: EditContext) {
    input.host.addController(this);
  }

  hostUpdated(): void {
    const { input } = this;
    const element = input.host.shadowRoot!.querySelector<HTMLElement>('.tiptap');
    if (element !== this.#editor?.view.dom) this.#destroy();
    if (!element?.isConnected) return;
    this.#editor ??= this.#mount(element);
    const isEditable = !input.disabled && !input.readonly;
    if (this.#editor.isEditable !== isEditable) this.#editor.setEditable(isEditable, false);
  }

  hostDisconnected(): void {
    this.#destroy();
    this.#markup = undefined;
  }

  hostConnected(): void {
    this.input.host.requestUpdate();
  }

  #destroy(): void {
    this.#editor?.destroy();
    this.#editor = undefined;
  }

  render(): unknown {
    const { input } = this;
    // Someone who is typing HTML goes on doing so.
    const isTyping = this.#markup !== undefined && !this.#read && input.host.matches(':focus-within');
    if (input.text !== this.#markup) {
      // Other markup gets a new editor, so that Undo cannot bring back another record's text.
      this.#destroy();
      this.#markup = input.text;
      this.#read = isTyping ? undefined : readMarkup(input.text);
    }
    if (!this.#read) {
      return html`${renderTextarea(input, 'code')}
        <p ${withStyles(richTextStyles)} class="as-source">${input.i18n.t('strato.rich_text.as_source')}</p>`;
    }
    const tools = this.#editor?.isActive('table') ? [...TOOLS.slice(0, -1), ...TABLE_TOOLS] : TOOLS;
    return html`<div ${withStyles(richTextStyles)} class="control prose" part="control">
      <div class="tools">${tools.map((tool) => this.#renderTool(tool))}</div>
      <div ${styled()} class="value-prose">
        <div ${input.control('group')} class="tiptap" role="textbox" aria-multiline="true"></div>
      </div>
    </div>`;
  }

  #renderTool([key, run, type, glyph]: Tool): unknown {
    const { i18n, disabled, readonly } = this.input;
    const ask = (question: string, owner: string, attribute: string) =>
      prompt(i18n.t(question), this.#editor!.getAttributes(owner)[attribute] ?? 'https://');
    const label = i18n.t(key);
    return html`<button
      class="mini ${glyph ? '' : 'worded'}"
      type="button"
      title=${glyph ? label : nothing}
      aria-label=${label}
      aria-pressed=${type ? (this.#editor?.isActive(type) ?? false) : nothing}
      ?disabled=${disabled || readonly}
      @click=${() => run(this.#editor!.chain().focus(), ask).run()}
    >
      ${glyph ? icon(glyph) : label}
    </button>`;
  }

  #mount(element: HTMLElement): Editor {
    const { input } = this;
    const { content, margins } = this.#read!;
    input.host.requestUpdate();
    return new Editor({
      element: { mount: element },
      extensions,
      content,
      // Its CSS is a <style> element, which a strict policy forbids.
      injectCSS: false,
      onUpdate: ({
        editor: {
          state: { doc },
        },
      }) => {
        const isEmpty = doc.childCount === 1 && doc.firstChild!.isTextblock && !doc.firstChild!.childCount;
        this.#markup = isEmpty ? '' : writeMarkup(doc, margins);
        input.setText(this.#markup, { typing: true });
      },
      onTransaction: () => input.host.requestUpdate(),
      onBlur: () => input.finish(),
    });
  }
}
