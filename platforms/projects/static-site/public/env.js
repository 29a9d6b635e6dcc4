globalThis.__ENVGEN__ = { API_URL: "http://localhost:3000" };
