export const filter = {
  strato: {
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
  },
};
