import { reactRouter } from "@react-router/dev/vite";
import envgen from "envgen/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [envgen(), reactRouter()],
});
