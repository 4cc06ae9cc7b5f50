/**
 * The table of features: which module brings each name. A name is a tag; an attribute of one of our elements,
 * written as a selector; or a command, which is code that an element asks for. docs/architecture.md says more.
 */
import { features } from '../loading/features.js';

export { discover } from '../loading/discover.js';

const ELEMENTS = {
  'strato-admin': () => import('../elements/shell/admin.js'),
  'strato-api-params': () => import('../elements/shell/api-params.js'),
  'strato-breadcrumb': () => import('../elements/shell/breadcrumb.js'),
  'strato-breadcrumb-item': () => import('../elements/shell/breadcrumb-item.js'),
  'strato-can-access': () => import('../elements/shell/can-access.js'),
  'strato-locale-switcher': () => import('../elements/shell/locale-switcher.js'),
  'strato-login': () => import('../elements/shell/login.js'),
  'strato-menu': () => import('../elements/shell/menu.js'),
  'strato-menu-item': () => import('../elements/shell/menu-item.js'),
  'strato-message': () => import('../elements/shell/message.js'),
  'strato-notifications': () => import('../elements/shell/notifications.js'),
  'strato-page': () => import('../elements/shell/page.js'),
  'strato-palette': () => import('../elements/shell/palette.js'),
  'strato-preference': () => import('../elements/shell/preference.js'),
  'strato-resource': () => import('../elements/shell/resource.js'),
  'strato-theme-toggle': () => import('../elements/shell/theme-toggle.js'),
  'strato-user-menu': () => import('../elements/shell/user-menu.js'),

  'strato-cards': () => import('../elements/list/cards.js'),
  'strato-cell': () => import('../elements/list/cell.js'),
  'strato-chips': () => import('../elements/list/chips.js'),
  'strato-columns-button': () => import('../elements/list/columns-button.js'),
  'strato-columns-menu': () => import('../elements/list/columns-menu.js'),
  'strato-facets': () => import('../elements/list/facets.js'),
  'strato-facet': () => import('../elements/list/facet.js'),
  'strato-filter': () => import('../elements/list/filter.js'),
  'strato-filter-bar': () => import('../elements/list/filter-bar.js'),
  'strato-filter-menu': () => import('../elements/list/filter-menu.js'),
  'strato-filter-tabs': () => import('../elements/list/filter-tabs.js'),
  'strato-list': () => import('../elements/list/list.js'),
  'strato-list-drawer': () => import('../elements/list/list-drawer.js'),
  'strato-load-more': () => import('../elements/list/load-more.js'),
  'strato-pagination': () => import('../elements/list/pagination.js'),
  'strato-row-content': () => import('../elements/list/row-content.js'),
  'strato-saved-queries': () => import('../elements/list/saved-queries.js'),
  'strato-sort-button': () => import('../elements/list/sort-button.js'),
  'strato-sort-menu': () => import('../elements/list/sort-menu.js'),
  'strato-summary': () => import('../elements/list/summary.js'),
  'strato-table': () => import('../elements/list/table.js'),

  'strato-field': () => import('../elements/detail/field.js'),
  'strato-record': () => import('../elements/detail/record.js'),
  'strato-record-pager': () => import('../elements/detail/record-pager.js'),
  'strato-section': () => import('../elements/detail/section.js'),
  'strato-show': () => import('../elements/detail/show.js'),
  'strato-tab': () => import('../elements/detail/tab.js'),
  'strato-tabs': () => import('../elements/detail/tabs.js'),

  'strato-chart': () => import('../elements/dashboard/chart.js'),
  'strato-count': () => import('../elements/dashboard/count.js'),
  'strato-grid': () => import('../elements/dashboard/grid.js'),
  'strato-panel': () => import('../elements/dashboard/panel.js'),
  'strato-stat': () => import('../elements/dashboard/stat.js'),

  'strato-calendar': () => import('../elements/calendar/calendar.js'),
  'strato-board': () => import('../elements/board/board.js'),
  'strato-tree': () => import('../elements/tree/tree.js'),
  'strato-tree-input': () => import('../elements/tree/tree-input.js'),

  'strato-array-input': () => import('../elements/form/array-input.js'),
  'strato-clone-button': () => import('../elements/form/clone-button.js'),
  'strato-create': () => import('../elements/form/create.js'),
  'strato-edit': () => import('../elements/form/edit.js'),
  'strato-edit-lock': () => import('../elements/live/edit-lock.js'),
  'strato-history': () => import('../elements/history/history.js'),
  'strato-form': () => import('../elements/form/form.js'),
  'strato-form-dialog': () => import('../elements/form/form-dialog.js'),
  'strato-form-group': () => import('../elements/form/form-group.js'),
  'strato-form-section': () => import('../elements/form/form-section.js'),
  'strato-input': () => import('../elements/form/input.js'),
  'strato-save-button': () => import('../elements/form/save-button.js'),

  'strato-reference-array-field': () => import('../elements/relations/reference-array-field.js'),
  'strato-reference-array-input': () => import('../elements/relations/reference-array-input.js'),
  'strato-reference-field': () => import('../elements/relations/reference-field.js'),
  'strato-reference-input': () => import('../elements/relations/reference-input.js'),
  'strato-reference-many-field': () => import('../elements/relations/reference-many-field.js'),
  'strato-reference-many-input': () => import('../elements/relations/reference-many-input.js'),
  'strato-reference-many-to-many-field': () =>
    import('../elements/relations/reference-many-to-many-field.js'),
  'strato-reference-many-to-many-input': () =>
    import('../elements/relations/reference-many-to-many-input.js'),
  'strato-reference-one-field': () => import('../elements/relations/reference-one-field.js'),
  'strato-reference-one-input': () => import('../elements/relations/reference-one-input.js'),

  'strato-action-button': () => import('../elements/actions/custom-action-button.js'),
  'strato-action-dialog': () => import('../elements/actions/action-dialog.js'),
  'strato-bulk-edit-button': () => import('../elements/actions/bulk-edit-button.js'),
  'strato-create-button': () => import('../elements/actions/create-button.js'),
  'strato-delete-button': () => import('../elements/actions/delete-button.js'),
  'strato-edit-button': () => import('../elements/actions/edit-button.js'),
  'strato-list-button': () => import('../elements/actions/list-button.js'),
  'strato-show-button': () => import('../elements/actions/show-button.js'),
  'strato-update-button': () => import('../elements/actions/update-button.js'),

  'strato-export-button': () => import('../elements/csv/export-button.js'),
  'strato-import-button': () => import('../elements/csv/import-button.js'),
  'strato-import-dialog': () => import('../elements/csv/import-dialog.js'),

  'strato-deleted-record-dialog': () => import('../elements/trash/deleted-record-dialog.js'),
  'strato-deleted-records': () => import('../elements/trash/deleted-records.js'),
  'strato-hard-delete-button': () => import('../elements/trash/hard-delete-button.js'),
  'strato-restore-button': () => import('../elements/trash/restore-button.js'),
  'strato-soft-delete-button': () => import('../elements/trash/soft-delete-button.js'),
};

const extendedTypes = () => import('../field-types/extended.js');

/** The types that are not listed come with every field. */
const FIELD_TYPES = {
  '[type=array]': extendedTypes,
  '[type=autocomplete]': extendedTypes,
  '[type=avatar]': () => import('../field-types/avatar.js'),
  '[type=badge]': () => import('../field-types/badge.js'),
  '[type=color]': () => import('../field-types/color.js'),
  '[type=date]': () => import('../field-types/dates.js'),
  '[type=datetime]': () => import('../field-types/dates.js'),
  '[type=markdown]': () => import('../field-types/markdown.js'),
  '[type=rating]': () => import('../field-types/rating.js'),
  '[type=checkbox-group]': extendedTypes,
  '[type=file]': extendedTypes,
  '[type=image]': extendedTypes,
  '[type=json]': extendedTypes,
  '[type=nullable-boolean]': extendedTypes,
  '[type=password]': extendedTypes,
  '[type=percent]': extendedTypes,
  '[type=radio]': extendedTypes,
  '[type=rich-text]': extendedTypes,
  '[type=slider]': extendedTypes,
  '[type=status]': () => import('../field-types/badge.js'),
  '[type=tags]': extendedTypes,
  '[type=tel]': extendedTypes,
  '[type=time]': extendedTypes,
  '[type=reference-array]': () => import('../elements/relations/reference-array-field.js'),
  '[type=reference-one]': () => import('../elements/relations/reference-one-field.js'),
  '[type=reference-many]': () => import('../elements/relations/reference-many-field.js'),
  '[type=reference-many-to-many]': () => import('../elements/relations/reference-many-to-many-field.js'),
};

const SOURCES = {
  '[api]': () => import('../data/providers/simple-rest.js'),
  '[api-format=simple-rest]': async () =>
    (await import('../data/providers/simple-rest.js')).simpleRestProvider,
  '[api-format=json-server]': async () =>
    (await import('../data/providers/json-server.js')).jsonServerProvider,
  '[api-format=django-rest]': async () =>
    (await import('../data/providers/django-rest.js')).djangoRestProvider,
  '[api-format=rest]': async () => (await import('../data/providers/rest.js')).restProvider,
  '[api-format=rails]': async () => (await import('../data/providers/rails.js')).railsProvider,
  '[api-format=laravel]': async () => (await import('../data/providers/laravel.js')).laravelProvider,
  '[api-format=spring]': async () => (await import('../data/providers/spring.js')).springProvider,
  '[api-format=json-server-1]': async () =>
    (await import('../data/providers/json-server-1.js')).jsonServer1Provider,
  '[api-format=postgrest]': async () => (await import('../data/providers/postgrest.js')).postgrestFormat,
  '[api-format=pocketbase]': async () => (await import('../data/providers/pocketbase.js')).pocketBaseFormat,
  '[api-format=jsonapi]': async () => (await import('../data/providers/jsonapi.js')).jsonApiFormat,
  '[api-format=feathers]': async () => (await import('../data/providers/feathers.js')).feathersFormat,
  '[api-format=directus]': async () => (await import('../data/providers/directus.js')).directusFormat,
  '[api-format=strapi]': async () => (await import('../data/providers/strapi.js')).strapiFormat,
  '[primary-key]': () => import('../data/wrappers/primary-keys.js'),
  'http-writes': () => import('../data/http/http-writes.js'),
  'create-many': () => import('../data/contract/create-many.js'),
  'check-lists': () => import('../data/http/careful-list.js'),
  '[src]': () => import('../data/local/connect-seed.js'),
  '[openapi]': () => import('../data/openapi/connect-openapi.js'),
  '[schema]': () => import('../data/openapi/json-schema.js'),
  '[history]': () => import('../data/history/add-history.js'),
  '[live]': () => import('../state/live/follow-changes.js'),
  '[prefetch]': () => import('../controllers/prefetch.js'),
  '[locks]': () => import('../data/live/add-locks.js'),
  '[soft-delete]': () => import('../data/soft-delete/connect-trash.js'),
};

const LANGUAGES = {
  '[locale]': () => import('../i18n/shipped.js'),
  '[locale=ar]': () => import('../i18n/locales/ar.js'),
  '[locale=de]': () => import('../i18n/locales/de.js'),
  '[locale=es]': () => import('../i18n/locales/es.js'),
  '[locale=fr]': () => import('../i18n/locales/fr.js'),
  '[messages]': () => (features.request('[locale]'), import('../i18n/icu-format.js')),
};

const conditions = () => import('../controllers/condition-controller.js');

const OPTIONS = {
  '[access]': conditions,
  '[first-page]': () => import('../elements/list/first-page.js'),
  '[show-when]': conditions,
  '[row-tone]': conditions,
};

const COMMANDS = {
  '[warn-when-unsaved]': () => import('../elements/form/host-exits.js'),
  compare: () => import('../elements/unsaved/dialogs.js'),
  'draw-calendar': () => import('../elements/calendar/draw-calendar.js'),
  'draw-chart': () => import('../elements/dashboard/draw-chart.js'),
  'edit-rich-text': () => import('../field-types/editors/rich-text-editor.js'),
  english: () => import('../i18n/locales/en.js'),
  export: () => import('../elements/csv/export-list.js'),
  guess: () => import('../state/resources/guess-html.js'),
  hints: () => import('../elements/base/hints.js'),
  icons: () => import('../ui/icon-set.js'),
  'render-markdown': () => import('../field-types/editors/render-markdown.js'),
  sanitize: () => import('../field-types/editors/sanitize.js'),
  notices: () => import('../state/queries/provider-notices.js'),
  'row-focus': () => import('../elements/list/row-focus.js'),
  'row-window': () => import('../ui/row-window.js'),
  'select-all': () => import('../elements/list/select-all.js'),
  session: () => import('../state/auth/session.js'),
  stack: () => import('../elements/list/stack.js'),
  templates: () => import('../elements/base/template-content.js'),
  writes: () => import('../state/writes/writer.js'),
};

const TABLE = { ...ELEMENTS, ...FIELD_TYPES, ...SOURCES, ...LANGUAGES, ...OPTIONS, ...COMMANDS };

type Table = typeof TABLE;

/** What the user of a feature can ask for next. It is fetched when the browser is idle; a heavy library never is. */
const REACH: { [Tag in keyof Table]?: (keyof Table)[] } = {
  'strato-admin': ['writes', 'hints'],
  writes: ['compare'],
  'strato-list': [
    'strato-filter-menu',
    'strato-filter-bar',
    'strato-columns-menu',
    'strato-saved-queries',
    'strato-sort-menu',
    'select-all',
    'row-focus',
    'row-window',
    'stack',
    'check-lists',
    'export',
  ],
  'strato-resource': ['strato-palette'],
  'strato-action-button': ['strato-action-dialog'],
  'strato-bulk-edit-button': ['strato-action-dialog'],
  'strato-columns-button': ['strato-columns-menu'],
  'strato-export-button': ['export'],
  'strato-import-button': ['strato-import-dialog'],
  'strato-reference-input': ['strato-form-dialog'],
  'strato-deleted-records': ['strato-deleted-record-dialog'],
};

type Modules = { [Name in keyof Table]: Awaited<ReturnType<Table[Name]>> };

declare module '../loading/features.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into the registry's
  interface FeatureModules extends Modules {}
}

features.use(TABLE, REACH);
