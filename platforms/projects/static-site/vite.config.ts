import envgen from "envgen/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [envgen()],
  ssr: { noExternal: true }, // So that the container needs no node_modules.
});
