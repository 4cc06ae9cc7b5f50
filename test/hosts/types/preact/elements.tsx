import { createRef } from 'preact';
import type { StratoList } from 'strato-admin';
import type {} from 'strato-admin/preact';
import { exactly } from '../exactly.js';
import type { Track } from '../declared/resources.js';

export const right = (
  <strato-admin embedded api="/api" api-format="rest" class="wide">
    <strato-list
      ref={createRef<StratoList>()}
      resource="tracks"
      sort="album.title"
      perPage={10}
      no-search
      expand={(track) => exactly<Track>()(track)}
      onstrato-row-click={({ detail }) => detail.resource === 'tracks' && exactly<Track>()(detail.record)}
    >
      <strato-field key="name" source="name" renderer={(track: Track) => track.name} />
      <strato-edit-button iconOnly={false} />
    </strato-list>
    <strato-input source="name" onInput={({ currentTarget }) => currentTarget.value} />
  </strato-admin>
);

// @ts-expect-error -- no such property
void (<strato-list perPgae={10} />);
// @ts-expect-error -- a page size is a number
void (<strato-list perPage="many" />);
// @ts-expect-error -- Preact would write icon-only="false"
void (<strato-edit-button icon-only={false} />);
// @ts-expect-error -- Preact would take it for a listener
void (<strato-admin onConflict="merge" />);
// @ts-expect-error -- and this too
void (<strato-admin on-conflict="merge" />);
// @ts-expect-error -- and this
void (<strato-form onSuccess={() => {}} />);
// @ts-expect-error -- no such detail
void (<strato-list onstrato-selection-change={({ detail }) => detail.nope} />);
// @ts-expect-error -- no such resource
void (<strato-list resource="trakcs" />);
// @ts-expect-error -- another resource's field
void (<strato-list resource="tracks" sort="title" />);
// @ts-expect-error -- no resource has it
void (<strato-field source="nmae" />);
