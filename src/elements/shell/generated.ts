import { html, nothing } from 'lit';
import { DELETED_RECORDS } from '../../data/contract/call-provider.js';
import type { AdminState } from '../../state/admin-state.js';
import { repeat } from '../../ui/repeat.js';
import './resource.js';

const TRASH_PATH = '/deleted';

/** The resources and pages that follow from the admin's attributes, where the page declares none of its own. */
export function renderGenerated(admin: AdminState, host: Element & { openapi?: string }): unknown {
  const { embedded, softDelete } = admin.settings;
  const declared = admin.resources.declared.map(({ name }) => name);
  // A file's tables are offered only to a page that names none; an API's are added to those it names.
  // Among a host page's own markup they have no views, and only lend their fields to its lists and forms.
  const isBare = embedded && host.childElementCount > 0;
  const isOffered = host.openapi || !(isBare || host.querySelector('strato-resource'));
  const resources = isOffered ? admin.described.filter(({ name }) => !declared.includes(name)) : [];
  // It comes with the source's resources, or they would push its menu item from under the pointer.
  const hasTrash =
    softDelete &&
    !embedded &&
    admin.gateway.provider &&
    !admin.pages.declared.some(({ path }) => path === TRASH_PATH);
  return html`
    ${repeat(
      resources,
      ({ name }) => name,
      ({ name }) =>
        html`<strato-resource
          name=${name}
          ?no-list=${isBare}
          ?no-show=${isBare}
          ?no-create=${isBare}
          ?no-edit=${isBare}
        ></strato-resource>`,
    )}
    ${
      hasTrash
        ? html`<strato-page
            path=${TRASH_PATH}
            label="ra-soft-delete.deleted_records_list.title"
            icon="trash"
            resource=${DELETED_RECORDS}
            access="list_deleted_records"
          >
            <strato-deleted-records></strato-deleted-records>
          </strato-page>`
        : nothing
    }
  `;
}
