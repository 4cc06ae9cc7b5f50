import { Editor, getSchema, type ChainedCommands } from '@tiptap/core';
import { DOMParser } from '@tiptap/pm/model';
import StarterKit from '@tiptap/starter-kit';
import bold from 'lucide/dist/esm/icons/letter-b.mjs';
import heading from 'lucide/dist/esm/icons/letter-h.mjs';
import italic from 'lucide/dist/esm/icons/italic.mjs';
import link from 'lucide/dist/esm/icons/link.mjs';
import numbered from 'lucide/dist/esm/icons/list-ordered.mjs';
import bulleted from 'lucide/dist/esm/icons/list.mjs';
import quote from 'lucide/dist/esm/icons/quote.mjs';
import { css, html, nothing, type ReactiveController } from 'lit';
import { icon, type IconNode } from '../../ui/icon.js';
import { color } from '../../ui/tokens.js';
import { withStyles } from '../../ui/with-styles.js';
import type { EditContext } from '../editor.js';
import { styled } from '../value.styles.js';
import { sanitize } from './sanitize.js';

const styles = css`
  .control.prose {
    padding: 0;
  }
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    padding: 4px;
    border-block-end: 1px solid ${color.border};
  }
  .tools [aria-pressed='true'] {
    background: ${color.accentSoft};
    color: ${color.accent};
  }
  .tiptap {
    min-block-size: 120px;
    padding: 8px 10px;
    outline-offset: -1px;
    overflow-wrap: break-word;
    white-space: pre-wrap;
  }
  .lossy {
    margin-block: 4px 0;
    color: ${color.warning};
  }
`;

type Tool = [
  mark: string,
  label: string,
  glyph: IconNode,
  run: (chain: ChainedCommands, editor: RichTextEditor) => ChainedCommands,
];

const TOOLS: Tool[] = [
  ['bold', 'strato.rich_text.bold', bold, (chain) => chain.toggleBold()],
  ['italic', 'strato.rich_text.italic', italic, (chain) => chain.toggleItalic()],
  ['heading', 'strato.rich_text.heading', heading, (chain) => chain.toggleHeading({ level: 2 })],
  ['bulletList', 'strato.rich_text.bullets', bulleted, (chain) => chain.toggleBulletList()],
  ['orderedList', 'strato.rich_text.numbers', numbered, (chain) => chain.toggleOrderedList()],
  ['blockquote', 'strato.rich_text.quote', quote, (chain) => chain.toggleBlockquote()],
  ['link', 'strato.rich_text.link', link, (chain, editor) => editor.askForLink(chain)],
];

const extensions = [StarterKit.configure({ link: { openOnClick: false }, trailingNode: false })];

/** Tiptap in an input. The value is left exactly as it came until the user changes the text. */
export class RichTextEditor implements ReactiveController {
  #editor?: Editor;
  /** The markup that the editor holds. */
  #markup?: string;
  #isLossy = false;

  constructor(private readonly input: EditContext) {
    input.host.addController(this);
  }

  hostUpdated(): void {
    const { input } = this;
    const element = input.host.shadowRoot!.querySelector<HTMLElement>('.tiptap');
    // Other markup gets a new editor, so that Undo cannot bring back another record's text.
    if (element !== this.#editor?.view.dom || input.text !== this.#markup) this.hostDisconnected();
    if (!element?.isConnected) return;
    this.#editor ??= this.#mount(element);
    const isEditable = !input.disabled && !input.readonly;
    if (this.#editor.isEditable !== isEditable) this.#editor.setEditable(isEditable, false);
  }

  hostDisconnected(): void {
    this.#editor?.destroy();
    this.#editor = undefined;
  }

  askForLink(chain: ChainedCommands): ChainedCommands {
    const href = prompt(
      this.input.i18n.t('strato.rich_text.link'),
      this.#editor!.getAttributes('link').href ?? 'https://',
    );
    if (href === null) return chain;
    return href ? chain.extendMarkRange('link').setLink({ href }) : chain.extendMarkRange('link').unsetLink();
  }

  render(): unknown {
    const { input } = this;
    const tools = TOOLS.map(
      ([mark, label, glyph, run]) =>
        html`<button
          class="mini"
          type="button"
          title=${input.i18n.t(label)}
          aria-label=${input.i18n.t(label)}
          aria-pressed=${this.#editor?.isActive(mark) ?? false}
          ?disabled=${input.disabled || input.readonly}
          @click=${() => run(this.#editor!.chain().focus(), this).run()}
        >
          ${icon(glyph)}
        </button>`,
    );
    return html`<div ${withStyles(styles)} class="control prose" part="control">
        <div class="tools">${tools}</div>
        <div ${styled()} class="value-prose">
          <div ${input.control('group')} class="tiptap" role="textbox" aria-multiline="true"></div>
        </div>
      </div>
      ${this.#isLossy ? html`<p class="lossy">${input.i18n.t('strato.rich_text.lossy')}</p>` : nothing}`;
  }

  #mount(element: HTMLElement): Editor {
    const { input } = this;
    this.#markup = input.text;
    this.#isLossy = /<(img|table|iframe|video)\b/i.test(input.text);
    input.host.requestUpdate();
    return new Editor({
      element: { mount: element },
      extensions,
      // Given markup, Tiptap would parse it itself, which Trusted Types forbid; and its CSS is a <style> element.
      content: DOMParser.fromSchema(getSchema(extensions)).parse(sanitize(input.text)).toJSON() as object,
      injectCSS: false,
      onUpdate: ({ editor }) => {
        this.#markup = editor.isEmpty ? '' : editor.getHTML();
        input.set(this.#markup, { text: this.#markup, typing: true });
      },
      onTransaction: () => input.host.requestUpdate(),
      onBlur: () => input.finish(),
    });
  }
}
