// Model-translated.
export const translations = {
  fr: {
    films: 'Films au catalogue',
    gross: 'Recettes mondiales',
    budget: 'Budget médian',
    rating: 'Note moyenne',
    byYear: 'Recettes mondiales par année de sortie',
    byGenre: 'Films par genre',
  },
  de: {
    films: 'Filme im Katalog',
    gross: 'Weltweite Einnahmen',
    budget: 'Mittleres Budget',
    rating: 'Durchschnittsnote',
    byYear: 'Weltweite Einnahmen nach Erscheinungsjahr',
    byGenre: 'Filme nach Genre',
  },
  es: {
    films: 'Películas en el catálogo',
    gross: 'Recaudación mundial',
    budget: 'Presupuesto mediano',
    rating: 'Nota media',
    byYear: 'Recaudación mundial por año de estreno',
    byGenre: 'Películas por género',
  },
  ar: {
    films: 'الأفلام في الفهرس',
    gross: 'الإيرادات العالمية',
    budget: 'وسيط الميزانية',
    rating: 'متوسط التقييم',
    byYear: 'الإيرادات العالمية حسب سنة الإصدار',
    byGenre: 'الأفلام حسب النوع',
  },
};
