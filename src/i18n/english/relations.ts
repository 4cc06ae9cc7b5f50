export const relations = {
  strato: {
    reference: {
      missing: 'This record is not available',
    },
  },
};
