import { VERSION } from "./build-info.js";
import { messageOf } from "./diagnostics.js";

/** For an error that nothing expected, so that nobody looks for its cause in their own project. */
export function crashReport(error: unknown): string {
  const stack = (error instanceof Error && error.stack) || messageOf(error);
  return `envgen ${VERSION} crashed. This is a fault in envgen, not in your project; please report it with these lines.
Node ${process.version} on ${process.platform}
${stack}`;
}
