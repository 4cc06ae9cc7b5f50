export const trash = {
  'ra-soft-delete': {
    action: {
      soft_delete: 'Archive',
      restore: 'Restore',
      delete_permanently: 'Delete permanently',
    },
    message: {
      soft_delete_title: 'Archive %{recordRepresentation}? |||| Archive %{smart_count} records?',
      soft_delete_content: 'You can restore it from the trash. |||| You can restore them from the trash.',
      restore_title: 'Restore %{recordRepresentation}? |||| Restore %{smart_count} records?',
      restore_content: 'It goes back to its list. |||| They go back to their lists.',
      delete_permanently_title:
        'Delete %{recordRepresentation} permanently? |||| Delete %{smart_count} records permanently?',
      delete_permanently_content: 'This cannot be undone.',
    },
    notification: {
      soft_deleted: 'Record archived |||| %{smart_count} records archived',
      restored: 'Record restored |||| %{smart_count} records restored',
      deleted_permanently: 'Record deleted permanently |||| %{smart_count} records deleted permanently',
    },
    deleted_records_list: {
      resource_title: 'Trash: %{resource}',
    },
  },
  resources: {
    'ra-soft-delete': {
      name: 'Deleted record |||| Deleted records',
      fields: { data: 'Record', resource: 'From', deleted_at: 'Deleted', deleted_by: 'Deleted by' },
    },
  },
  strato: {
    trash: {
      empty: 'The trash is empty',
      new_id: '%{name} #%{previousId} is now #%{id}. What referred to its old id has not been changed.',
    },
  },
};
