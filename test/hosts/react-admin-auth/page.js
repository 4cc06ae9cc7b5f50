// The published packages, imported from their index files, which also export React hooks and components.
import { createClient } from '@supabase/supabase-js';
import { Auth0AuthProvider, httpClient as auth0Client } from 'ra-auth-auth0';
import { httpClient as keycloakClient, keycloakAuthProvider } from 'ra-keycloak';
import { supabaseAuthProvider, supabaseDataProvider } from 'ra-supabase-core';
import 'strato-admin';
import { simpleRestProvider } from 'strato-admin/data';

// The two services cannot run here, so these stand for their SDKs with a user who has signed in.
const token = `e30.${btoa('{"sub":"7","preferred_username":"Front desk"}')}.`;
const auth0 = {
  isAuthenticated: async () => true,
  getIdTokenClaims: async () => ({}),
  getUser: async () => ({ email: 'desk@example.com', name: 'Front desk' }),
  getTokenSilently: async () => token,
};
const keycloak = { authenticated: true, token, init: async () => true };

const PROVIDERS = {
  auth0: () => [simpleRestProvider('/api', auth0Client(auth0)), Auth0AuthProvider(auth0)],
  keycloak: () => [simpleRestProvider('/api', keycloakClient(keycloak)), keycloakAuthProvider(keycloak)],
  supabase() {
    const supabaseClient = createClient(location.origin, 'anon');
    return [
      supabaseDataProvider({ instanceUrl: location.origin, apiKey: 'anon', supabaseClient }),
      supabaseAuthProvider(supabaseClient, {
        getIdentity: async ({ id }) => ({ id, fullName: 'Front desk' }),
      }),
    ];
  },
};

const [dataProvider, authProvider] = PROVIDERS[location.pathname.slice(1)]();
Object.assign(document.querySelector('strato-admin'), { dataProvider, authProvider });
