export const pickers = {
  strato: {
    picker: {
      missing: '#%{id} (not available)',
      more: '%{count} more',
      no_matches: 'No matches',
      remove: 'Remove %{name}',
      type_to_add: 'Type, then press Enter',
    },
  },
};
