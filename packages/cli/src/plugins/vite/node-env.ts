// Vite inlines `process.env.NODE_ENV`, but leaves `import.meta.env.NODE_ENV` undefined.

/** A loader's read, which begins its line. So a default that quotes such code is left alone. */
const READ = /^(\s*NODE_ENV: \(\) => )import\.meta\.env\.NODE_ENV\b/m;

/** Puts the value into a loader. Lines stay where they are, so its source map holds. */
export function inlineNodeEnv(code: string, value?: string): { code: string; map: null } | null {
  if (value === undefined || !READ.test(code)) return null;
  const inlined = code.replace(READ, (_, start: string) => start + JSON.stringify(value));
  return { code: inlined, map: null };
}
