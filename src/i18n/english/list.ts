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
    filter: {
      between: 'is between',
      contains: 'contains',
      eq: 'is',
      from: 'From',
      gt: 'is above',
      gte: 'is at least',
      label: 'Filters',
      lt: 'is below',
      lte: 'is at most',
      ne: 'is not',
      none: 'There is nothing to filter by.',
      operator: 'Operator for %{name}',
      sorted_by: 'Sorted by',
      to: 'To',
    },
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
