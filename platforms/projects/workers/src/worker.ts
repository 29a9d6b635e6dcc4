import { EnvError, loadConfig } from "./config.gen";

export default {
  fetch(_request: Request, env: object): Response {
    try {
      const { upstream, retries, regions } = loadConfig({ source: env });
      return Response.json({ host: upstream.host, retries, regions });
    } catch (error) {
      if (!(error instanceof EnvError)) throw error;
      return Response.json(error.issues, { status: 500 });
    }
  },
};
