// A stand-in for a real sign-in: the role is the user name, and it is kept in this browser.
const ROLES = {
  editor: { fullName: 'Editor', may: () => true },
  reader: { fullName: 'Reader', may: (action) => action === 'list' || action === 'show' },
};

const signedIn = () => localStorage.getItem('demo-role');

document.querySelector('strato-admin').authProvider = {
  async login({ username }) {
    if (!Object.hasOwn(ROLES, username)) throw new Error('ra.auth.sign_in_error');
    localStorage.setItem('demo-role', username);
  },
  logout: async () => localStorage.removeItem('demo-role'),
  checkAuth: () => (signedIn() ? Promise.resolve() : Promise.reject({ message: false })),
  checkError: ({ status }) => (status === 401 ? Promise.reject() : Promise.resolve()),
  getIdentity: async () => ({ id: signedIn(), fullName: ROLES[signedIn()].fullName }),
  canAccess: async ({ action }) => ROLES[signedIn()].may(action),
};
