// Code as it was written for the first release.
import { LitElement } from 'lit';
import * as Strato from 'strato-admin';
import type { DataRecord, ListResult, Values } from 'strato-admin';
import { exactly } from '../exactly.js';

interface Book {
  id: number;
  title: string;
}
declare const name: string;
const admin = document.querySelector('strato-admin')!;

exactly<unknown>()((await admin.query('getList', name, { sort: { field: name } })).data);
exactly<ListResult<Book>>()(await admin.query<ListResult<Book>>('getList', 'books'));
export const inferred: ListResult<Book> = await admin.query('getList', 'books');
exactly<Strato.MutationResult>()(await admin.mutate('update', name, { id: 1, data: {}, reason: 'typo' }));
export const given: Parameters<typeof admin.mutate> = ['update', 'books', { id: 1 }];

export class Controllers extends LitElement {
  one = new Strato.GetOneController<Book>(this, () => ({ resource: name, params: { id: 1 } }));
  many = new Strato.GetListController(this, () => ({ resource: 'books' }));
  update1 = new Strato.UpdateController<Book>(this);
  record = new Strato.RecordController(this, () => ({ resource: 'books', id: 1 }));
  list = new Strato.ListController(this, () => ({ resource: 'books', defaults: { sort: name } }));
  edit = new Strato.EditFormController(this, () => ({
    resource: 'books',
    id: 1,
    transform: (values) => (exactly<Values>()(values), values),
    onSuccess: () => void this.edit.record,
  }));

  async check() {
    exactly<Book | undefined>()(this.one.data);
    exactly<DataRecord[] | undefined>()(this.many.data);
    exactly<unknown>()((await this.update1.mutate({ id: 1 })).data);
    exactly<DataRecord | undefined>()(this.edit.record);
    this.record = new Strato.RecordController(this, () => ({ resource: 'films', id: 1 }));
    this.list = new Strato.ListController(this, () => ({ resource: 'films' }));
    this.edit = new Strato.EditFormController(this, () => ({ resource: 'films', id: 1 }));
  }
}

export class BookList extends Strato.ListController {}
export const request: Strato.ListRequest = { resource: name };
export const options: Strato.FormOptions & Strato.SaveOptions = {
  validate: (values) => ({ title: values.title }),
};

admin.addEventListener('strato-row-click', ({ detail }) => exactly<DataRecord>()(detail.record));
admin.addEventListener('strato-saved', ({ detail }) => exactly<string>()(detail.resource));
admin.dispatchEvent(new Strato.StratoEvent('strato-saved', { method: name, resource: name, ids: [] }));

const field = document.querySelector('strato-field')!;
field.source = name;
field.renderer = (record, { source }) => (exactly<DataRecord>()(record), record[source]);
document.querySelector('strato-input')!.validate = [
  Strato.required(),
  (value, values) => value === values.name && 'Too easy',
];
