import { html } from 'lit';
import type { ResourceDefinition } from '../../data/schema/field-definition.js';

/** A button for each action that the data source describes. One with no form asks first. */
export const renderResourceActions = (resource: ResourceDefinition | undefined): unknown =>
  resource?.actions?.map(
    ({ label, url, httpMethod, fields }) =>
      html`<strato-action-button
        confirm
        .label=${label}
        .url=${url}
        .httpMethod=${httpMethod}
        .fields=${fields}
      ></strato-action-button>`,
  );
