/** Confirmations and validation, under react-admin's keys. */
export const writes = {
  ra: {
    message: {
      bulk_delete_content: 'This item will be deleted. |||| These %{smart_count} items will be deleted.',
      bulk_delete_title: 'Delete %{name} |||| Delete %{smart_count} %{name}',
      bulk_update_content: 'This item will be changed. |||| These %{smart_count} items will be changed.',
      bulk_update_title: 'Update %{name} |||| Update %{smart_count} %{name}',
      delete_content: 'This %{name} will be deleted.',
      delete_title: 'Delete %{name} %{recordRepresentation}',
      invalid_form: 'Some values need correcting.',
      unsaved_changes: 'Your changes are not saved. Leave anyway?',
    },
    validation: {
      email: 'Must be a valid email',
      maxLength: 'Must be %{max} characters or fewer',
      maxValue: 'Must be %{max} or less',
      minLength: 'Must be at least %{min} characters',
      minValue: 'Must be at least %{min}',
      number: 'Must be a number',
      oneOf: 'Must be one of: %{options}',
      regex: 'Must match the format %{pattern}',
      required: 'Required',
      unique: 'Must be unique',
    },
  },
};
