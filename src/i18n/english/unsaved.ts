export const unsaved = {
  strato: {
    unsaved: {
      absent: 'The server’s copy could not be read.',
      choose: 'Someone else changed this record while you were editing it. Choose what to keep.',
      combine:
        'Someone else changed other fields of this record while you were editing it. Saving keeps both.',
      conflict: '%{name}: someone else changed it first, so your change was not saved',
      current: 'On the server',
      discard: 'Discard',
      draft: 'You have unsaved changes from %{time}.',
      field: 'Field',
      offline:
        'One change is waiting for the connection |||| %{smart_count} changes are waiting for the connection',
      refused: '%{name}: this change was not saved',
      restore: 'Restore draft',
      review: 'Review',
      saved: 'Saved',
      saving: 'Saving…',
      send_again: 'Send again',
      unsure: '%{name}: this change may not have been saved',
      yours: 'Your version',
    },
  },
};
