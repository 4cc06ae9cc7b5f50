import { css } from 'lit';
import { color } from '../../ui/tokens.js';

export const richTextStyles = css`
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
  .tools .worded {
    inline-size: auto;
    padding-inline: 6px;
    font: inherit;
    font-size: 0.9em;
  }
  .tiptap .selectedCell {
    background: ${color.accentSoft};
  }
  .tiptap .ProseMirror-selectednode {
    outline: 2px solid ${color.accent};
  }
  .tiptap .ProseMirror-separator {
    display: inline;
    inline-size: 0;
  }
  .as-source {
    margin-block: 4px 0;
    color: ${color.muted};
    font-size: 0.9em;
  }
`;
