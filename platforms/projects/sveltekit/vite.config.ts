import adapter from "@sveltejs/adapter-node";
import { sveltekit } from "@sveltejs/kit/vite";
import envgen from "envgen/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [envgen(), sveltekit({ adapter: adapter() })],
});
