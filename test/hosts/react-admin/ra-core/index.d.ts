export * from 'strato-admin/ra-core';
