import { defineConfig } from 'vite';
import { minifyTemplates } from './scripts/minify-templates.mjs';

/** The CDN builds: by default the module with its chunks, and with `--mode global` the classic script. */
export default defineConfig(({ mode }) => ({
  plugins: [minifyTemplates()],
  define: { 'process.env.NODE_ENV': '"production"' },
  publicDir: false,
  logLevel: 'warn',
  build: {
    outDir: 'dist/cdn',
    emptyOutDir: mode !== 'global',
    target: 'es2022',
    lib:
      mode === 'global'
        ? {
            entry: 'src/index.ts',
            formats: ['iife'],
            name: 'Strato',
            fileName: () => 'strato-admin.global.js',
          }
        : { entry: 'src/cdn/strato-admin.ts', formats: ['es'], fileName: () => 'strato-admin.js' },
    rolldownOptions: {
      preserveEntrySignatures: 'allow-extension',
      checks: { ineffectiveDynamicImport: false },
      output: { minify: true, chunkFileNames: 'chunks/[name]-[hash].js', comments: false },
    },
  },
}));
