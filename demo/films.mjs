// Makes the film catalogue from movies.json in vega-datasets (https://github.com/vega/vega-datasets).
import { readFileSync } from 'node:fs';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** The source was compiled in 2010 from two-digit years, so its old films are dated a century late. */
const LAST_YEAR = 2011;

function isoDate(text) {
  const [month, day, year] = text.split(' ');
  const number = String(MONTHS.indexOf(month) + 1).padStart(2, '0');
  return `${year > LAST_YEAR ? year - 100 : year}-${number}-${day}`;
}

/** A table of names that gives each new one an id. */
function nameTable() {
  const rows = new Map();
  const idOf = (name) => {
    if (!name) return null;
    if (!rows.has(name)) rows.set(name, { id: rows.size + 1, name });
    return rows.get(name).id;
  };
  return { idOf, rows: () => [...rows.values()] };
}

export function filmCatalogue() {
  const source = new URL('../node_modules/vega-datasets/data/movies.json', import.meta.url);
  const [directors, distributors, genres, tags] = Array.from({ length: 4 }, nameTable);
  const films = JSON.parse(readFileSync(source, 'utf8')).map((movie, index) => ({
    id: index + 1,
    title: String(movie.Title ?? 'Untitled'),
    released: isoDate(movie['Release Date']),
    director_id: directors.idOf(movie.Director),
    distributor_id: distributors.idOf(movie.Distributor),
    genre_id: genres.idOf(movie['Major Genre']),
    tag_ids: [movie['Creative Type'], movie.Source].filter(Boolean).map(tags.idOf),
    certificate: movie['MPAA Rating'],
    minutes: movie['Running Time min'],
    budget: movie['Production Budget'],
    us_gross: movie['US Gross'],
    gross: movie['Worldwide Gross'],
    rating: movie['IMDB Rating'],
    votes: movie['IMDB Votes'],
    critics: movie['Rotten Tomatoes Rating'] === null ? null : movie['Rotten Tomatoes Rating'] / 100,
    on_dvd: movie['US DVD Sales'] !== null,
  }));

  // One row for each director and distributor who have released a film together.
  const deals = new Map();
  for (const { director_id, distributor_id } of films.filter(
    (film) => film.director_id && film.distributor_id,
  )) {
    const key = `${director_id}:${distributor_id}`;
    if (!deals.has(key)) deals.set(key, { id: deals.size + 1, director_id, distributor_id, films: 0 });
    deals.get(key).films++;
  }

  return {
    films,
    directors: directors.rows(),
    distributors: distributors.rows(),
    genres: genres.rows(),
    tags: tags.rows(),
    deals: [...deals.values()],
  };
}
