import { createRef } from 'react';
import type { StratoList } from 'strato-admin';
import type {} from 'strato-admin/react';
import { exactly } from '../exactly.js';
import type { Track } from '../declared/resources.js';

export const right = (
  <strato-admin
    embedded
    api="/api"
    api-format="rest"
    onConflict="merge"
    className="wide"
    preferences={{ load: () => [], save() {} }}
  >
    <strato-list
      ref={createRef<StratoList>()}
      resource="tracks"
      sort="album.title"
      perPage={10}
      no-search
      filter={{ q: 'a' }}
      expand={(track) => exactly<Track>()(track)}
      onstrato-row-click={({ detail }) => detail.resource === 'tracks' && exactly<Track>()(detail.record)}
    >
      <strato-field key="name" source="name" slot="x" renderer={(track: Track) => track.name} />
      <strato-filter source="unit_price_gte" />
    </strato-list>
    <strato-form
      resource="orders"
      record-id={2}
      transform={(order) => ({ ...order, number: order.number?.trim() })}
    >
      <strato-array-input source="lines">
        <strato-input source="qty" defaultValue={1} onInput={({ currentTarget }) => currentTarget.value} />
      </strato-array-input>
    </strato-form>
    <strato-form-dialog onclose={(event) => exactly<Event>()(event)} />
    <strato-deleted-records resource="tracks" sort="deleted_at" />
  </strato-admin>
);

// @ts-expect-error -- no such element
void (<strato-lsit />);
// @ts-expect-error -- no such property
void (<strato-list perPgae={10} />);
// @ts-expect-error -- a page size is a number
void (<strato-list perPage="many" />);
// @ts-expect-error -- also as an attribute
void (<strato-list per-page="many" />);
// @ts-expect-error -- React would write [object Object]
void (<strato-list filter-default-values={{ q: 'a' }} />);
// @ts-expect-error -- no such word
void (<strato-list row-click="open" />);
// @ts-expect-error -- React would listen for StratoSaved
void (<strato-admin onStratoSaved={() => {}} />);
// @ts-expect-error -- React would listen for Success
void (<strato-form onSuccess={() => {}} />);
// @ts-expect-error -- React would listen for error
void (<strato-form onError={() => {}} />);
// @ts-expect-error -- it can only be read
void (<strato-form dirty />);
// @ts-expect-error -- no such detail
void (<strato-list onstrato-selection-change={({ detail }) => detail.nope} />);
// @ts-expect-error -- no such resource
void (<strato-list resource="trakcs" />);
// @ts-expect-error -- another resource's field
void (<strato-list resource="tracks" sort="title" />);
// @ts-expect-error -- no resource has it
void (<strato-list sort="nmae" />);
// @ts-expect-error -- another resource's field
void (<strato-chart resource="tracks" group-by="title" />);
// @ts-expect-error -- no resource has it
void (<strato-field source="nmae" />);
