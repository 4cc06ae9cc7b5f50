export const list = {
  ra: {
    message: { select_all_limit_reached: 'Only the first %{max} were selected.' },
    saved_queries: {
      help: 'Name the current filter and sort to come back to them.',
      label: 'Saved queries',
      query_name: 'Query name',
      remove_label_with_name: 'Remove query "%{name}"',
    },
  },
  strato: {
    action: { import: 'Import' },
    list: {
      auto: 'Auto',
      density: { comfortable: 'Comfortable', compact: 'Compact', label: 'Density', normal: 'Normal' },
      edit_cell: 'Edit %{name}',
      load_more: 'Load more',
      pagination: 'Pages of %{name}',
      select_matches: 'Select all matches',
      width: 'Width of %{name}',
    },
  },
};
