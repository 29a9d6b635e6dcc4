import node from "@astrojs/node";
import { defineConfig } from "astro/config";
import envgen from "envgen/vite";

export default defineConfig({
  output: "server",
  adapter: node({ mode: "standalone" }),
  vite: { plugins: [envgen()] },
});
