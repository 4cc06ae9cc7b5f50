export const shell = {
  strato: {
    shell: {
      menu: 'Main menu',
      notifications: 'Notifications',
      retry: 'Try again',
    },
  },
};
