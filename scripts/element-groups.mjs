// The elements by job, in the order of the manual: a heading, the guides that teach them, and their names.

export const ELEMENT_GROUPS = [
  [
    'Admin and shell',
    {
      markup: 'admin resource',
      shell: 'page menu menu-item breadcrumb breadcrumb-item preference',
      theming: 'theme-toggle',
      languages: 'locale-switcher message',
      auth: 'login can-access',
      openapi: 'api-params',
    },
  ],
  [
    'Lists',
    {
      lists: 'list table cards chips filter pagination sort-button columns-button',
      board: 'board',
      calendar: 'calendar',
      tree: 'tree',
    },
  ],
  [
    'Records',
    { 'field-types': 'field', records: 'show record section tabs tab record-pager', history: 'history' },
  ],
  ['Forms', { forms: 'create edit form input array-input form-section form-group form-dialog save-button' }],
  [
    'Relations',
    {
      relations:
        'reference-field reference-one-field reference-array-field reference-many-field reference-many-to-many-field',
      'relation-inputs':
        'reference-input reference-one-input reference-array-input reference-many-input reference-many-to-many-input',
      tree: 'tree-input',
    },
  ],
  [
    'Buttons',
    {
      'queries-and-writes':
        'create-button edit-button show-button list-button clone-button delete-button update-button',
      lists: 'bulk-edit-button',
      records: 'action-button',
      csv: 'export-button import-button',
    },
  ],
  ['Dashboards', { dashboards: 'grid panel stat count chart' }],
  ['Trash', { trash: 'deleted-records soft-delete-button restore-button hard-delete-button' }],
].map(([heading, guides]) => ({
  heading,
  elements: Object.entries(guides).flatMap(([guide, names]) =>
    names.split(' ').map((name) => ({ name, guide })),
  ),
}));
