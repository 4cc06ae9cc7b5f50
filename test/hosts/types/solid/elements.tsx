import type { StratoList } from 'strato-admin';
import type {} from 'strato-admin/solid';
import { exactly } from '../exactly.js';
import type { Track } from '../declared/resources.js';

export const right = (
  <strato-admin embedded api="/api" api-format="rest" class="wide" prop:onConflict="merge">
    <strato-list
      ref={(list) => exactly<StratoList>()(list)}
      resource="tracks"
      sort="album.title"
      per-page={10}
      filter-default-values={{ q: 'a' }}
      no-search
      attr:row-click="drawer"
      expand={(track) => exactly<Track>()(track)}
      on:strato-row-click={({ detail }) => detail.resource === 'tracks' && exactly<Track>()(detail.record)}
    >
      <strato-field source="name" renderer={(track: Track) => track.name} />
    </strato-list>
    <strato-form resource="tracks" prop:onSuccess={(track) => exactly<Track>()(track)} />
    <strato-input source="name" on:input={({ currentTarget }) => currentTarget.value} />
  </strato-admin>
);

// @ts-expect-error -- Solid would set perpage
void (<strato-list perPage={10} />);
// @ts-expect-error -- a page size is a number
void (<strato-list per-page="many" />);
// @ts-expect-error -- also as a property
void (<strato-list prop:perPage="many" />);
// @ts-expect-error -- Solid would write no-search="false"
void (<strato-list attr:no-search={false} />);
// @ts-expect-error -- Solid would take it for a listener
void (<strato-admin on-conflict="merge" />);
// @ts-expect-error -- and this too
void (<strato-form onSuccess={() => {}} />);
// @ts-expect-error -- no such detail
void (<strato-list on:strato-selection-change={({ detail }) => detail.nope} />);
// @ts-expect-error -- no such resource
void (<strato-list resource="trakcs" />);
// @ts-expect-error -- another resource's field
void (<strato-list resource="tracks" sort="title" />);
// @ts-expect-error -- no resource has it
void (<strato-field source="nmae" />);
