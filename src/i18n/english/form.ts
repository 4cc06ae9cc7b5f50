export const form = {
  strato: {
    validation: {
      date: 'Must be a valid date',
    },
  },
};
