/** What the children of a list, a table or a relation stand for. */

const isDeclaration = ({ localName }: Element) =>
  /^(template|strato-(.*field|filter|.*-button))$/.test(localName);

/** Whether a child draws the records, as `<strato-table>` or an author's own element does. */
export const hasOwnLayout = (parent: Element): boolean =>
  [...parent.children].some(
    (child) => !child.slot && !isDeclaration(child) && child.localName !== 'strato-pagination',
  );

export const inSlot = (parent: Element, name: string): Element[] =>
  [...parent.children].filter((child) => child.slot === name);

/** The buttons to copy into each row: those in the `row-actions` slot, and bare ones among the fields. */
export const rowButtons = (parent: Element): Element[] =>
  [...parent.children].filter(({ slot, localName }) =>
    slot ? slot === 'row-actions' : /^strato-(?!sort-).*-button$/.test(localName),
  );

/** Whether its layout asks for records in its own way, so that the list has no page to read. */
export const readsItself = (parent: Element): boolean =>
  parent.querySelector(':scope > :is(strato-board, strato-calendar, strato-tree)') !== null;
