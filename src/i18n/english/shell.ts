export const shell = {
  'ra-soft-delete': { deleted_records_list: { title: 'Trash' } },
  strato: {
    shell: {
      admin: 'Admin',
      breadcrumb: 'Breadcrumb',
      home: 'Go to the first page',
      jump: 'Jump to…',
      jump_hint: 'Type the name of a page or a record',
      language: 'Language',
      menu: 'Main menu',
      no_matches: 'Nothing matches',
      retry: 'Try again',
      source_error: 'The data could not be opened',
      whole_path: 'Show the whole path',
    },
    theme: { light: 'Light theme', dark: 'Dark theme', system: 'System theme' },
  },
};
