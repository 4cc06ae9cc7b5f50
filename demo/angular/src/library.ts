import { localProvider } from 'strato-admin';
import seed from '../../library.json';

export const provider = localProvider(seed);
