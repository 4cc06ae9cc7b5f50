// Each contender's HTML.
import { category, product, times, WIDE_COLUMNS } from './provider.js';

const page = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
  <title>Benchmark</title><link rel="icon" href="data:,"><body>${body}`;

export const blankPage = page('');

export const bundlePage = (name) =>
  page(`<div id="root"></div><script type="module" src="/${name}/app.js"></script>`);

const fields = (count) =>
  times(count, (number) => `<strato-field source="field${number}"></strato-field>`).join('');

const otherResource = (number) =>
  `<strato-resource name="other${number}">${fields(12)}<strato-list>${fields(4)}</strato-list></strato-resource>`;

function firstReply(total) {
  const data = times(25, product);
  return { data, total, meta: { prefetched: { categories: data.map((row) => category(row.category_id)) } } };
}

/** The provider is set first, so that the kit has it at its first render, as the others do. */
export const stratoPage = (
  { inputs = 0, importer, wide, prefetch, preload, resources = 0, firstPage, products, api },
  preloadLines,
) =>
  page(`${preload ? preloadLines : ''}${api ? '' : '<script type="module" src="/strato/app.js"></script>'}
  <script type="module" src="/strato/strato-loader.js"></script>
  <strato-admin ${prefetch ? 'prefetch' : ''} ${api ? 'api="/api" api-format="json-server"' : ''}>
    <strato-resource name="products">
      <strato-field source="id" type="number"></strato-field>
      <strato-field source="name"></strato-field>
      <strato-field source="sku"></strato-field>
      <strato-field source="price" type="currency" currency="USD"></strato-field>
      <strato-field source="stock" type="number"></strato-field>
      <strato-field source="released" type="date"></strato-field>
      <strato-field source="active" type="boolean"></strato-field>
      <strato-reference-field source="category_id" reference="categories"></strato-reference-field>
      ${importer ? '<strato-list><strato-import-button slot="actions"></strato-import-button></strato-list>' : ''}
      ${firstPage ? `<strato-list first-page='${JSON.stringify(firstReply(Number(products)))}'></strato-list>` : ''}
    </strato-resource>
    ${times(resources, otherResource).join('')}
    <strato-resource name="categories"><strato-field source="name"></strato-field></strato-resource>
    <strato-resource name="sheets">
      <strato-edit>
        <strato-form>${times(inputs, (number) => `<strato-input source="field${number}"></strato-input>`).join('')}</strato-form>
      </strato-edit>
    </strato-resource>
    ${wide ? `<strato-resource name="wide">${WIDE_COLUMNS.map((name) => `<strato-field source="${name}"></strato-field>`).join('')}</strato-resource>` : ''}
  </strato-admin>`);
