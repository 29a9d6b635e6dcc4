// Which of the listed files an import means. It asks the list and not the disk, which is far quicker.
import { isBuiltin } from "node:module";
import path from "node:path";
import { dependsOn } from "../../../generator/settings/package-json.js";
import { groupBy } from "../../../support/group-by.js";
import { RUNTIME_PACKAGE } from "../../../support/provenance.js";
import { expandAliases, type Aliases } from "./aliases.js";
import { detached } from "./text.js";

/** Stands for an import that leads to no listed file and no dependency, so may lead anywhere. */
export const UNRESOLVED = "?";

const SCRIPT_ENDING = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const ASSET =
  /\.(?:s?css|less|sass|json|svg|png|jpe?g|gif|webp|avif|ico|woff2?|md|txt|ya?ml|node)$/;

/** What bundlers' aliases start with: `@/`, `~/`, `$lib/`, `#`. */
export const ALIAS_MARK = /^(?:[@~]+\/|[@~$#])/;

export const RELATIVE = /^\.\.?(?:\/|$)/;

export type Resolver = (specifier: string, from: string) => readonly string[];

export function importResolver(
  files: readonly string[],
  aliasesOf: (folder: string) => Aliases,
): Resolver {
  const byStem = groupBy(files, (file) => [stemOf(file)]);
  const filesAt = (place: string): string[] | undefined => {
    const found = byStem.get(stemOf(place)) ?? byStem.get(`${place}${path.sep}index`);
    return found && found.length > 1 && found.includes(place) ? [place] : found;
  };

  /** An alias that only a bundler knows: the one file whose path ends as the specifier does. */
  let byName: Map<string, string[]> | undefined;
  const guess = (specifier: string): string[] => {
    const ending = path.sep + path.normalize(stemOf(specifier.replace(ALIAS_MARK, "")));
    const placeOf = (file: string): string => stemOf(file).replace(/[\\/]index$/, "");
    byName ??= groupBy(files, (file) => [path.basename(placeOf(file))]);
    const found = byName
      .get(path.basename(ending))
      ?.filter((file) => placeOf(file).endsWith(ending));
    return ALIAS_MARK.test(specifier) && found?.length === 1 ? found : [];
  };

  const resolveBare = (specifier: string, aliases: Aliases): readonly string[] => {
    const aliased = expandAliases(aliases, specifier).map(filesAt).find(Boolean);
    if (aliased) return aliased;
    const [name = ""] = /^(@[^/]+\/)?[^/]*/.exec(specifier) ?? [];
    if (name === RUNTIME_PACKAGE) return [RUNTIME_PACKAGE];
    if (isBuiltin(specifier) || dependsOn(aliases.packageJson, name)) return [];
    return [...guess(specifier), UNRESOLVED];
  };

  const known = new Map<Aliases, Map<string, readonly string[]>>();
  return (written, from) => {
    const specifier = written.replace(/\?.*/, "");
    const folder = path.dirname(from);
    if (RELATIVE.test(specifier))
      return (
        filesAt(path.resolve(folder, specifier)) ?? (ASSET.test(specifier) ? [] : [UNRESOLVED])
      );
    if (ASSET.test(specifier)) return [];
    const aliases = aliasesOf(folder);
    const answers = known.get(aliases) ?? new Map<string, readonly string[]>();
    known.set(aliases, answers);
    if (!answers.has(specifier)) answers.set(detached(specifier), resolveBare(specifier, aliases));
    return answers.get(specifier) ?? [];
  };
}

export function stemOf(file: string): string {
  return file.replace(SCRIPT_ENDING, "");
}
