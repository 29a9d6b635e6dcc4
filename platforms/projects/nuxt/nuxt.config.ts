import envgen from "envgen/vite";

export default defineNuxtConfig({
  compatibilityDate: "2026-01-01",
  vite: { plugins: [envgen()] },
});
