import { LitElement } from 'lit';
import * as Strato from 'strato-admin';
import type { ForResource, PathOf, ValidatorOf, ValuesOf } from 'strato-admin';
import { exactly } from '../exactly.js';
import type { Album, Track } from './resources.js';

const admin = document.querySelector('strato-admin')!;

// Reads
const page = await admin.query('getList', 'tracks', {
  sort: { field: 'album.artist.name', order: 'ASC' },
  filter: { q: 'a' },
});
exactly<Track[]>()(page.data);
exactly<number | undefined>()(page.total);
const track = (await admin.query('getOne', 'tracks', { id: '5' })).data;
exactly<Track>()(track);
exactly<Strato.Identifier>()((await admin.query('getOne', 'orders', { id: 1 })).data.id);
exactly<Track[]>()((await admin.query('getManyReference', 'tracks', { target: 'album.id', id: 1 })).data);
void admin.query('getMany', 'albums', { ids: [1] }, { onSuccess: (data) => exactly<Album[]>()(data) });
exactly<{ data: number }>()(await admin.query<{ data: number }>('getScore', 'today'));
// @ts-expect-error -- no such resource
void admin.query('getList', 'trakcs');
// @ts-expect-error -- another resource's field
void admin.query('getList', 'tracks', { sort: { field: 'title', order: 'ASC' } });
// @ts-expect-error -- no id
void admin.query('getOne', 'tracks', {});
// @ts-expect-error -- no such target
void admin.query('getManyReference', 'tracks', { target: 'albun', id: 1 });
// @ts-expect-error -- no such resource
void admin.refresh('trakcs');

// Paths
export const paths: PathOf<'tracks'>[] = [
  'tags.0',
  'tags.length',
  'extra.a.b',
  'album.artist.albums.0.title',
];
export const rows: PathOf<'orders'>[] = ['id', 'lines.2.qty', 'ship.to'];
// @ts-expect-error -- the last step
paths.push('album.artist.nmae');
// @ts-expect-error -- the first step
paths.push('albun.artist.name');
// @ts-expect-error -- text has no fields
paths.push('name.length');
// @ts-expect-error -- a list has no such field
rows.push('lines.qty');

// Writes
const saved = await admin.mutate('update', 'tracks', {
  id: 1,
  data: { ...track, unit_price: 2 },
  previousData: track,
});
exactly<Track | undefined>()(saved.data);
void admin.mutate('createMany', 'tracks', { data: [{ name: 'One' }] });
void admin.mutate('banUser', 'user-7');
void admin.mutate('banUser', 7);
// @ts-expect-error -- no such field
void admin.mutate('update', 'tracks', { id: 1, data: { ...track, price: 2 } });
// @ts-expect-error -- a price is a number
void admin.mutate('create', 'tracks', { data: { unit_price: '2' } });
// @ts-expect-error -- no such resource
void admin.mutate('delete', 'trakcs', { id: 1 });

export class Controllers extends LitElement {
  trackId?: number;
  one = new Strato.GetOneController(
    this,
    () => !!this.trackId && { resource: 'tracks', params: { id: this.trackId } },
  );
  many = new Strato.GetListController(this, () => ({
    resource: 'albums',
    params: { sort: { field: 'title', order: 'ASC' } },
    options: { onSuccess: (data) => exactly<Album[]>()(data) },
  }));
  inScope = new Strato.UpdateController<'tracks'>(this);
  trash = new Strato.SoftDeleteController(this, () => ({ resource: 'tracks' }));
  record = new Strato.RecordController(this, () => ({ resource: 'albums', id: 1 }));
  list = new Strato.ListController(this, () => ({ resource: 'tracks', defaults: { sort: 'name' } }));
  references = new Strato.ReferencesController(this);
  edit = new Strato.EditFormController(this, () => ({
    resource: 'tracks',
    id: 1,
    transform: (values) => ({ ...values, name: values.name?.trim() }),
  }));

  async check() {
    exactly<Track | undefined>()(this.one.data);
    exactly<Album[] | undefined>()(this.many.data);
    exactly<Track | undefined>()((await this.inScope.mutate({ id: 1, data: { name: 'One' } })).data);
    exactly<Track | undefined>()(this.trash.data?.data);
    exactly<Album | undefined>()(this.record.data);
    exactly<Track[] | undefined>()(this.list.query.data);
    exactly<Album | undefined>()(this.references.read('albums', 1).record);
    exactly<Track | undefined>()(this.edit.record);
    // @ts-expect-error -- no such field
    void this.inScope.mutate({ id: 1, data: { nmae: 'One' } });
    // @ts-expect-error -- no such field
    void this.edit.save({ title: 'One' });
    // @ts-expect-error -- no such resource
    new Strato.GetOneController(this, () => ({ resource: 'trakcs', params: { id: 1 } }));
    new Strato.GetListController(this, () => ({
      resource: 'albums',
      // @ts-expect-error -- another resource's field
      params: { sort: { field: 'name', order: 'ASC' } },
    }));
    // @ts-expect-error -- another resource's field
    new Strato.ListController(this, () => ({ resource: 'albums', defaults: { sort: 'name' } }));
    // @ts-expect-error -- no such resource
    new Strato.CreateFormController(this, () => ({ resource: 'trakcs' }));
  }
}

// Events
admin.addEventListener('strato-row-click', ({ detail }) => {
  if (detail.resource === 'tracks') exactly<Track>()(detail.record);
  // @ts-expect-error -- no such resource
  void (detail.resource === 'trakcs');
});
document.addEventListener('strato-saved', ({ detail }) => {
  if (detail.resource === 'albums' && detail.method === 'update') exactly<Album>()(detail.data);
});
admin.addEventListener('strato-before-save', ({ detail }) => {
  if (detail.resource === 'tracks' && detail.method !== 'createMany')
    exactly<ValuesOf<'tracks'>>()(detail.data);
});
// @ts-expect-error -- no such resource
admin.addEventListener('strato-selection-change', ({ detail }) => detail.resource === 'trakcs');

// Elements whose resource is not named take what fits some resource.
const field = document.querySelector('strato-field')!;
field.source = 'qty';
field.renderer = (record: Track) => record.name;
document.querySelector('strato-record')!.record = track;
document.querySelector('strato-form')!.transform = (values: ValuesOf<'tracks'>) => ({ name: values.name });
document.querySelector('strato-filter')!.source = 'price_gte';
const isCheap: ValidatorOf<'tracks', 'unit_price'> = (price, { name }) =>
  (price ?? 0) > 9 && `${name} costs too much`;
document.querySelector('strato-input')!.validate = [
  Strato.required(),
  isCheap,
  Strato.composeValidators(isCheap),
];
// @ts-expect-error -- no resource has it
field.source = 'nmae';
// @ts-expect-error -- no such resource
document.querySelector('strato-list')!.resource = 'trakcs';
// @ts-expect-error -- no such resource
document.querySelector('strato-resource')!.name = 'trakcs';
// @ts-expect-error -- no such resource
document.querySelector('strato-reference-field')!.reference = 'albuns';

// Elements of one resource
const cell = document.querySelector<ForResource<Strato.StratoField, 'tracks'>>('#name')!;
cell.renderer = (record) => exactly<Track>()(record);
// @ts-expect-error -- another resource's field
cell.source = 'title';
const price = document.querySelector<ForResource<Strato.StratoInput, 'tracks', 'unit_price'>>('#price')!;
price.validate = [Strato.minValue(0), (value) => exactly<number | null | undefined>()(value)];
const form = document.querySelector<ForResource<Strato.StratoForm, 'tracks'>>('#form')!;
form.validate = ({ name }) => (name ? {} : { name: 'Required' });
form.transform = (values) => ({ ...values, slug: values.name?.toLowerCase() });
// @ts-expect-error -- a price is a number
form.transform = (values) => ({ ...values, unit_price: 'free' });
// @ts-expect-error -- no such field
form.validate = () => ({ nmae: 'Required' });
