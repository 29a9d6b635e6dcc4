import envgen from "envgen/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [envgen()],
});
