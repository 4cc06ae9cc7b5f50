export const list = {
  strato: {
    list: {
      pagination: 'Pagination',
    },
  },
};
