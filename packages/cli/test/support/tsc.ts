// `tsc -p` in this process. Most of a small program is the same from test to test: the libraries,
// the packages' types and the runtime's copy. So that part is parsed and checked only once.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import path from "node:path";

const require = createRequire(import.meta.url);
const parsed = new Map();
const sound = new Set();

/** Compiles the project of a folder's tsconfig.json, and gives what `tsc` would print. */
export function tsc(folder) {
  // Loading it takes a moment, which a run that compiles nothing is spared.
  const ts = require("typescript");
  const isOwn = (file) =>
    !path.relative(folder, file).startsWith("..") || !file.includes("/node_modules/");
  const errors = [];
  const config = ts.getParsedCommandLineOfConfigFile(
    path.join(folder, "tsconfig.json"),
    undefined,
    {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: (error) => errors.push(error),
    },
  );
  const host = {
    ...ts.createCompilerHost(config?.options ?? {}),
    getCurrentDirectory: () => folder,
  };
  if (!config) return ts.formatDiagnostics(errors, host);

  const settings = JSON.stringify(config.options).replaceAll(path.basename(folder), "");
  const program = ts.createProgram({
    rootNames: config.fileNames,
    options: config.options,
    projectReferences: config.projectReferences,
    configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
    host: {
      ...host,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      getSourceFile(file, how) {
        if (isOwn(file)) return host.getSourceFile(file, how);
        const key = `${settings} ${how.impliedNodeFormat} ${file}`;
        if (!parsed.has(key)) parsed.set(key, host.getSourceFile(file, how));
        return parsed.get(key);
      },
    },
  });
  errors.push(
    ...program.getConfigFileParsingDiagnostics(),
    ...program.getOptionsDiagnostics(),
    ...program.getSyntacticDiagnostics(),
    ...program.getGlobalDiagnostics(),
  );

  // A file that imports nothing is judged by its text, the options and the globals.
  const files = program.getSourceFiles();
  const identify = (file) => [
    file.impliedNodeFormat,
    isOwn(file.fileName) ? file.text : file.fileName,
  ];
  const mayDeclareGlobals = (file) =>
    !isOwn(file.fileName) ||
    file.isDeclarationFile ||
    !ts.isExternalModule(file) ||
    file.moduleAugmentations.length;
  const surroundings = digest([settings, files.filter(mayDeclareGlobals).map(identify)]);
  for (const file of files) {
    const key = digest([surroundings, path.relative(folder, file.fileName), identify(file)]);
    if (sound.has(key)) continue;
    const found = [
      ...program.getSemanticDiagnostics(file),
      ...(config.options.declaration ? program.getDeclarationDiagnostics(file) : []),
    ];
    const leansOnOthers = isOwn(file.fileName) && file.imports.length + file.referencedFiles.length;
    if (!found.length && !leansOnOthers) sound.add(key);
    errors.push(...found);
  }
  errors.push(...program.getGlobalDiagnostics());
  if (!config.options.noEmit) errors.push(...program.emit().diagnostics);
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(errors), host);
}

function digest(value) {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64");
}
