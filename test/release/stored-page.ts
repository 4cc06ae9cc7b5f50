// The page in which a release stores one of everything, and in which later versions must find it again.
import { htmlPage } from '../support/site.js';

/** When the release's data was recorded. Drafts expire, so the clock of a page that opens them is set to it. */
export const RECORDED_AT = new Date('2026-12-01T12:00:00Z');

export const STORED_PAGE = htmlPage(
  `<strato-admin store-key="library" undo-delay="1">
    <strato-resource name="books">
      <strato-field source="title"></strato-field>
      <strato-field source="price" type="number"></strato-field>
      <strato-field source="tags" type="tags"></strato-field>
    </strato-resource>
  </strato-admin>`,
  `<script type="module">
    import { HttpError, localProvider } from '/dist/cdn/strato-admin.js';
    const books = ['Emma', 'Typee', 'Persuasion', 'Omoo'].map((title, index) => ({ id: index + 1, title, price: index + 5, tags: ['old'] }));
    const local = localProvider({ books }, { name: 'library' });
    const update = async (...call) => (window.isRefusing ? Promise.reject(new HttpError('The shelf is locked.', 403)) : local.update(...call));
    document.querySelector('strato-admin').dataProvider = { ...local, update };
  </script>`,
);
