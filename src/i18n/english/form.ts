export const form = {
  ra: {
    input: {
      file: {
        upload_several: 'Drop files here, or click to choose',
        upload_single: 'Drop a file here, or click to choose',
      },
      image: {
        upload_several: 'Drop images here, or click to choose',
        upload_single: 'Drop an image here, or click to choose',
      },
      password: { toggle_visible: 'Hide password', toggle_hidden: 'Show password' },
    },
  },
  strato: {
    form: {
      checking: 'Checking…',
      clash: 'Meanwhile changed to “%{value}”.',
      has_errors: 'Has errors',
      items: '1 item |||| %{smart_count} items',
      next: 'Next',
      no_fields: 'This resource has no fields yet. Enter the record as JSON.',
      partly_saved: 'Saved: %{saved}. Not saved: %{unsaved}.',
      retry: 'Try again',
      row: 'Row %{number}',
      step: 'Step %{number} of %{total}',
      use_theirs: 'Use that',
      value: 'Value',
    },
    rich_text: {
      bold: 'Bold',
      bullets: 'Bulleted list',
      heading: 'Heading',
      italic: 'Italic',
      link: 'Link',
      lossy: 'Editing this text removes its images, tables and embeds.',
      numbers: 'Numbered list',
      quote: 'Quote',
    },
    validation: {
      date: 'Must be a valid date',
      file_size: '%{name} is larger than %{max}',
      file_type: '%{name} is not of type %{accept}',
      file_unreadable: 'The file could not be read',
      json: 'Must be valid JSON',
      max_items: 'Must have %{max} or fewer',
      min_items: 'Must have at least %{min}',
      time: 'Must be a valid time',
      url: 'Must be a full address, such as https://example.com',
    },
  },
};
