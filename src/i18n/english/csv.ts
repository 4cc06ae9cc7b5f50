export const csv = {
  strato: {
    export: {
      partial: 'The file holds only %{count} of the %{total} records.',
      partial_unknown: 'The file holds only the first %{count} records.',
      progress: '%{count} read',
      title: 'Exporting %{name}',
    },
  },
};
