import { localProvider } from 'strato-admin';

const names = ['Aria', 'Bolero', 'Canon'];

export const provider = localProvider({
  tracks: names.map((name, index) => ({ id: index + 1, name, unit_price: index, composer: null, tags: [] })),
});
