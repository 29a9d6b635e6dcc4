import esbuild from "esbuild";

/**
 * The exports of one of the TypeScript sources, which Node 20 cannot import by itself.
 * @param {string} file
 */
export async function importSource(file) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [file],
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0]?.text ?? "")}`);
}
