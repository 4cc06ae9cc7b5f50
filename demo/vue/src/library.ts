import { localProvider } from 'strato-admin';
import { ref } from 'vue';
import seed from '../../library.json';

export const provider = ref(localProvider(seed));
