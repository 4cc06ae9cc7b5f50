export const data = {
  strato: {
    write: {
      partly_failed: '%{succeeded} succeeded, %{failed} failed',
    },
  },
};
