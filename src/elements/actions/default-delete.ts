import '../trash/soft-delete-button.js';
import { renderDefaultDeleteTag } from './default-delete-tag.js';
import './delete-button.js';

/** The button with which generated views remove a record or a selection: with a trash, it archives. */
export const renderDefaultDelete = renderDefaultDeleteTag;
