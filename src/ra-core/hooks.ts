/**
 * Some packages export React hooks and components beside their providers. A bundler drops those, but only once it
 * has found each name that they import. Here are those names; calling one says why it cannot work.
 */

const needsReact = (name: string) => (): never => {
  throw new Error(
    `${name} needs React. Use the package's providers, and Strato Admin's elements for the rest.`,
  );
};

export const useAuthProvider = /* @__PURE__ */ needsReact('useAuthProvider');
export const useCheckAuth = /* @__PURE__ */ needsReact('useCheckAuth');
export const useDataProvider = /* @__PURE__ */ needsReact('useDataProvider');
export const useLogin = /* @__PURE__ */ needsReact('useLogin');
export const useNotify = /* @__PURE__ */ needsReact('useNotify');
export const useRedirect = /* @__PURE__ */ needsReact('useRedirect');

// Those of react, react-router and @tanstack/react-query, for a project that points these names here too.
export const createElement = /* @__PURE__ */ needsReact('createElement');
export const useEffect = /* @__PURE__ */ needsReact('useEffect');
export const useMutation = /* @__PURE__ */ needsReact('useMutation');
export const useNavigate = /* @__PURE__ */ needsReact('useNavigate');
export const useQuery = /* @__PURE__ */ needsReact('useQuery');
