import path from "node:path";
import { readContainer } from "../../src/tools/manifests/index.js";
import { Project } from "../project.js";

/** Reads the first of some files, or those named, in this process. Places are relative to the project. */
export async function read(files, target, manifests = Object.keys(files).slice(0, 1)) {
  const project = new Project(files);
  const folder = new RegExp(`[^\\s]*${path.basename(project.folder)}/`, "g");
  const local = (text) => text.replace(folder, "");
  const warnings = [];
  try {
    const warn = (message) => warnings.push(local(message));
    const context = { warn, note: warn, isAssumed: () => false };
    const container = await readContainer(manifests.map(project.path), target, context);
    const each = (values, pick) =>
      Object.fromEntries([...values].map(([name, value]) => [name, pick(value)]));
    const shown = ({ text, refusal, unknown }) =>
      refusal ? { refused: local(refusal.message) } : unknown ? { unknown } : text;
    return {
      name: container.name,
      warnings,
      places: each(container.variables, ({ place }) => local(place)),
      values: each(container.variables, shown),
      image: each(container.image, shown),
    };
  } catch (error) {
    return { error: local(error.message), warnings };
  }
}

/** Runs the command on m.yaml, for text and then for JSON. */
export function validate(config, files, args = [], options = {}) {
  const project = new Project({ "src/config.ts": config, ...files });
  // Importing a config's code uses up the shared thread, which costs more than a process.
  const start = /@(parser|checkedBy|defaultFrom)/.test(config) ? project.spawn : project.runWith;
  const run = (...more) =>
    start(["validate", "src/config.ts", "--manifest", "m.yaml", ...args, ...more], options);
  const text = run();
  const json = run("--json");
  const report = json.stdout ? JSON.parse(json.stdout) : {};
  return {
    ...text,
    ...report,
    codes: report.issues?.map(({ code, name }) => `${code}:${name}`),
    output: text.stdout + text.stderr + json.stdout + json.stderr,
  };
}

/** A Pod whose container starts on line 5. */
export function pod(container, ...objects) {
  const head = "kind: Pod\nmetadata: { name: api }\nspec:\n  containers:\n    - name: app\n";
  return [head + container.replace(/^/gm, "      "), ...objects].join("\n---\n");
}

export function object(kind, name, rest) {
  return `apiVersion: v1\nkind: ${kind}\nmetadata: { name: ${name} }\n${rest}`;
}

/** A Compose file whose service's attributes start on line 3. */
export function service(attributes) {
  return `services:\n  api:\n${attributes.replace(/^/gm, "    ")}\n`;
}
