import { msg, updateWhenLocaleChanges } from '@lit/localize';
import { html, LitElement, nothing } from 'lit';
import { QueryController, ReferencesController, TranslateController } from 'strato-admin';
import { styles } from './film-figures.styles.js';

const YEARS = Array.from({ length: 31 }, (_, index) => 1980 + index);
const EVERY_FILM = {
  pagination: { page: 1, perPage: 10_000 },
  sort: { field: 'id', order: 'ASC' },
  filter: {},
};

const numbers = (films, key) => films.map((film) => film[key]).filter((value) => typeof value === 'number');
const sum = (values) => values.reduce((total, value) => total + value, 0);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Totals and charts, worked out from the films as they are now. An edit that can still be undone counts. */
export class FilmFigures extends LitElement {
  static styles = styles;

  #films = new QueryController(this, () => ({ method: 'getList', resource: 'films', params: EVERY_FILM }));
  #references = new ReferencesController(this);
  #language = new TranslateController(this);

  constructor() {
    super();
    updateWhenLocaleChanges(this);
  }

  #format(value, options) {
    return Number.isFinite(value) ? new Intl.NumberFormat(this.#language.locale, options).format(value) : '–';
  }

  #dollars(value) {
    const options = {
      style: 'currency',
      currency: 'USD',
      currencyDisplay: 'narrowSymbol',
      notation: 'compact',
    };
    return this.#format(value, options);
  }

  #renderYears(films) {
    const totals = YEARS.map((year) =>
      sum(
        numbers(
          films.filter((film) => film.released?.startsWith(year)),
          'gross',
        ),
      ),
    );
    const top = Math.ceil(Math.max(1, ...totals) / 1e10) * 1e10;
    return html`<div class="columns" role="img" aria-labelledby="years">
      <div class="scale">${[top, top / 2, 0].map((value) => html`<span>${this.#dollars(value)}</span>`)}</div>
      ${YEARS.map(
        (year, index) =>
          html`<div class="column" title="${year}: ${this.#dollars(totals[index])}">
            <div class="bar" .style=${`block-size: ${(100 * totals[index]) / top}%`}></div>
            ${year % 10 ? nothing : html`<span>${year}</span>`}
          </div>`,
      )}
    </div>`;
  }

  #renderGenres(films) {
    const counts = new Map();
    for (const { genre_id: id } of films) if (id) counts.set(id, (counts.get(id) ?? 0) + 1);
    const largest = [...counts].sort(([, a], [, b]) => b - a).slice(0, 7);
    return html`<div class="rows">
      ${largest.map(
        ([id, count]) => html`
          <a href="#/films?filter=${encodeURIComponent(JSON.stringify({ genre_id: id }))}"
            >${this.#references.read('genres', id).record?.name ?? '…'}</a
          >
          <div><div class="bar" .style=${`inline-size: ${(100 * count) / largest[0][1]}%`}></div></div>
          <span>${this.#format(count)}</span>
        `,
      )}
    </div>`;
  }

  render() {
    const films = this.#films.data;
    const of = (key) => numbers(films ?? [], key);
    const figures = [
      [msg('Films in the catalogue', { id: 'films' }), this.#format(films?.length)],
      [msg('Worldwide gross', { id: 'gross' }), this.#dollars(films && sum(of('gross')))],
      [msg('Median budget', { id: 'budget' }), this.#dollars(median(of('budget')))],
      [
        msg('Average rating', { id: 'rating' }),
        this.#format(sum(of('rating')) / of('rating').length, { maximumFractionDigits: 2 }),
      ],
    ];
    return html`
      <dl>
        ${figures.map(
          ([label, value]) =>
            html`<div class="card">
              <dt>${label}</dt>
              <dd>${value}</dd>
            </div>`,
        )}
      </dl>
      <div class="charts">
        <section class="card wide">
          <h2 id="years">${msg('Worldwide gross by year of release', { id: 'byYear' })}</h2>
          ${this.#renderYears(films ?? [])}
        </section>
        <section class="card">
          <h2>${msg('Films by genre', { id: 'byGenre' })}</h2>
          ${this.#renderGenres(films ?? [])}
        </section>
      </div>
    `;
  }
}
