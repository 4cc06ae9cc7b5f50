export const data = {
  strato: {
    write: {
      partly_failed: '%{succeeded} succeeded, %{failed} failed',
    },
    local: {
      not_stored: 'This browser does not let the page store data. Changes last until you leave it.',
      skipped: 'Left out, because they are not lists of rows: %{keys}',
      seed_changed:
        'The data file has changed. One edit to its earlier version is set aside. |||| The data file has changed. %{smart_count} edits to its earlier version are set aside.',
      apply_edits: 'Apply edits',
    },
  },
};
