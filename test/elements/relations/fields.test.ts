import { html, ReactiveElement, render } from 'lit';
import { HttpError } from '../../../src/data/contract/errors.js';
import { ScopeController, StoreController } from '../../../src/index.js';
import {
  all,
  button,
  click,
  expect,
  headers,
  mockProvider,
  mount,
  recordConsole,
  rows,
  seeText,
  text,
  until,
} from '../../support/admin.js';

const blog = () => ({
  posts: [
    { id: 0, title: 'First', tag_ids: [3, '1', 9], author_id: 0 },
    { id: 2, title: 'Second', tag_ids: [], author_id: 900 },
    { id: 3, title: 'Third', tag_ids: [2], author_id: null },
  ],
  authors: [{ id: 0, name: 'Jane Austen', born: 1775 }],
  tags: [
    { id: 1, name: 'Art', live: true },
    { id: 2, name: 'Law', live: true },
    { id: 3, name: 'Sea', live: false },
  ],
  comments: [0, 0, 0, 2].map((post_id, index) => ({ id: index + 1, post_id, body: `Comment ${index + 1}` })),
  post_tags: Array.from({ length: 230 }, (_, index) => ({
    id: index + 1,
    post_id: 0,
    tag_id: (index % 3) + 1,
    rank: index + 1,
  })),
});

const OTHERS = ['authors', 'tags', 'comments']
  .map((name) => `<strato-resource name="${name}"></strato-resource>`)
  .join('');

const inResource = (children: string, at: string, dataProvider = mockProvider(blog())) =>
  mount(`<strato-admin><strato-resource name="posts">${children}</strato-resource>${OTHERS}</strato-admin>`, {
    at,
    dataProvider,
    undoDelay: 1,
  });

const show = (field: string, dataProvider?) =>
  inResource(`<strato-show>${field}</strato-show>`, '/posts/0/show', dataProvider);

const chips = (wanted: string[]) =>
  until(() => expect(all('.chip').map((chip) => text(chip))).to.deep.equal(wanted));

const seeRows = (wanted: string[][]) => until(() => expect(rows()).to.deep.equal(wanted));

const TAGS = 'source="tag_ids" reference="tags"';

describe('<strato-reference-field>', () => {
  it('shows a name, a marker for a record that is gone, and empty text, from one getMany', async () => {
    const { provider } = inResource(
      '<strato-reference-field source="author_id" reference="authors" link="show" empty-text="Nobody"></strato-reference-field>',
      '/posts',
    );
    await seeRows([['Jane Austen'], ['#900'], ['Nobody']]);
    expect((await button('Jane Austen')).getAttribute('href')).to.equal('#/authors/0/show');
    expect(provider.callsTo('getMany').map(({ params }) => params.ids)).to.deep.equal([[0, 900]]);
  });

  it('shows child fields, with no link if told so', async () => {
    show(
      '<strato-reference-field source="author_id" reference="authors" link="none"><strato-field source="born"></strato-field></strato-reference-field>',
    );
    await seeText('Author 1775');
    expect(all('main a[href^="#/authors"]')).to.deep.equal([]);
  });
});

describe('<strato-reference-array-field>', () => {
  it('draws chips in the order of the ids, and marks a missing one', async () => {
    show(`<strato-reference-array-field ${TAGS}></strato-reference-array-field>`);
    await chips(['Sea', 'Art', '#9']);
  });

  it('filters, sorts and pages in the browser', async () => {
    const { admin, provider } = show(
      `<strato-reference-array-field ${TAGS} sort="name" per-page="2"></strato-reference-array-field>`,
    );
    await chips(['Art', 'Sea']);
    await click('Go to next page');
    await chips(['#9']);
    admin.querySelector('strato-reference-array-field').filter = { live: true };
    await chips(['Art']);
    expect(provider.callsTo('getMany')).to.have.length(1);
  });

  it('is guessed, and shares one getMany among the cells of a table', async () => {
    const { provider } = inResource('', '/posts');
    await chips(['Sea', 'Art', '#9', 'Law']);
    expect(provider.callsTo('getMany').filter(({ resource }) => resource === 'tags')).to.have.length(1);
  });

  it('loads 500 UUIDs in order from a server that limits URLs and pages', async () => {
    const tags = Array.from({ length: 500 }, (_, index) => ({
      id: `00000000-0000-4000-8000-${String(index).padStart(12, '0')}`,
      name: `T${index}`,
    })).reverse();
    const getMany = async (resource, { ids }, backend) => {
      if (encodeURIComponent(JSON.stringify(ids)).length > 2000) throw new HttpError('Too long', 414);
      return backend.getMany(resource, { ids: ids.toSorted().slice(0, 25) });
    };
    show(
      `<strato-reference-array-field ${TAGS}></strato-reference-array-field>`,
      mockProvider({ tags, posts: [{ id: 0, tag_ids: tags.map(({ id }) => id) }] }, { getMany }),
    );
    await chips(tags.map(({ name }) => name));
  });

  it("passes query options on, and gives its list to an author's element", async () => {
    customElements.define(
      'tag-names',
      class extends ReactiveElement {
        scope = ScopeController.of(this);
        list = new StoreController(this, () => this.scope.value.list);
        updated() {
          render(
            html`Names: ${this.list.value?.content.data?.map(({ name }) => name).join('+')}`,
            this.renderRoot,
          );
        }
      },
    );
    const { provider } = show(
      `<strato-reference-array-field ${TAGS} query-options='{"meta":{"a":1},"staleTime":1000}'><tag-names></tag-names></strato-reference-array-field>`,
    );
    await seeText('Names: Sea+Art+');
    expect(provider.callsTo('getMany').map(({ params }) => params.meta)).to.deep.equal([{ a: 1 }]);
  });
});

describe('<strato-reference-many-field>', () => {
  const COMMENTS = 'reference="comments" target="post_id"';

  it("pages through the resource's own columns, newest first, and prefills a new record", async () => {
    show(`<strato-reference-many-field ${COMMENTS} per-page="2"></strato-reference-many-field>`);
    await seeRows([
      ['3', 'Comment 3'],
      ['2', 'Comment 2'],
    ]);
    expect(headers()).to.deep.equal(['Id', 'Body']);
    await click('Go to next page');
    await seeRows([['1', 'Comment 1']]);
    expect(decodeURIComponent((await button('Create')).getAttribute('href'))).to.equal(
      '#/comments/create?source={"post_id":0}',
    );
  });

  it('is a count or chips in a table cell', async () => {
    inResource(
      `<strato-list><strato-reference-many-field ${COMMENTS} count></strato-reference-many-field>
        <strato-reference-many-field ${COMMENTS} label="Latest" per-page="1"><strato-field source="body"></strato-field></strato-reference-many-field></strato-list>`,
      '/posts',
    );
    await seeRows([
      ['3', 'Comment 3 +2'],
      ['1', 'Comment 4'],
      ['0', ''],
    ]);
  });

  it('works from a schema, in the generated form, with its own table', async () => {
    inResource(
      `<strato-field source="title"></strato-field><strato-reference-many-field ${COMMENTS} filter='{"id":2}'>
        <strato-table><strato-field source="body"></strato-field></strato-table></strato-reference-many-field>`,
      '/posts/0',
    );
    await seeRows([['Comment 2']]);
    await button('Save');
  });

  it('carries no selection from one parent to the next', async () => {
    const { admin, provider } = show(
      `<strato-reference-many-field ${COMMENTS}></strato-reference-many-field>`,
    );
    await seeText('Comment 3');
    await click('Select all');
    await seeText('3 items selected');
    admin.navigate('/posts/2/show');
    await seeRows([['4', 'Comment 4']]);
    await click('Select this row');
    await click('Delete', admin.querySelector('strato-reference-many-field'));
    await until(() =>
      expect(provider.callsTo('deleteMany').map(({ params }) => params.ids)).to.deep.equal([[4]]),
    );
  });

  it('names the attribute that it lacks', async () => {
    const warnings = recordConsole();
    show('<strato-reference-many-field reference="comments"></strato-reference-many-field>');
    await until(() => warnings.join().includes('needs target="…"'));
  });
});

describe('<strato-reference-many-to-many-field>', () => {
  const FIELD = `<strato-reference-many-to-many-field reference="tags" through="post_tags" per-page="4">
    <strato-field source="name"></strato-field><strato-field source="through.rank" label="Rank"></strato-field>
  </strato-reference-many-to-many-field>`;

  it('shows join columns and repeated targets, and pages past the join limit', async () => {
    const { provider } = show(FIELD);
    await seeRows([
      ['Law', '230'],
      ['Art', '229'],
      ['Sea', '228'],
      ['Law', '227'],
    ]);
    await seeText('1-4 of 230');
    expect(provider.calls.slice(1).map(({ method }) => method)).to.deep.equal([
      'getManyReference',
      'getMany',
    ]);
    expect(provider.calls[1].params).to.deep.include({
      target: 'post_id',
      pagination: { page: 1, perPage: 100 },
    });
    await click('Go to page 58');
    await seeRows([
      ['Law', '2'],
      ['Art', '1'],
    ]);
    await click('Rank');
    await until(() => rows()[0]?.[1] === '1');
    expect(all('th button').map((one) => text(one))).to.deep.equal(['Rank']);
  });

  it('misses no row on a server that caps its pages below the join limit', async () => {
    const getManyReference = (resource, { pagination: { page, perPage }, ...params }, backend) =>
      backend.getManyReference(resource, { ...params, pagination: { page, perPage: Math.min(perPage, 10) } });
    show(FIELD, mockProvider(blog(), { getManyReference }));
    await seeText('1-4 of 230');
    await click('Go to page 3');
    await until(
      () =>
        rows()
          .map(([, rank]) => rank)
          .join() === '222,221,220,219',
    );
  });
});
