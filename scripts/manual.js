// Puts the manual into the command line's package, so that it matches the installed version.
import fs from "node:fs";
import path from "node:path";
import { write } from "./write.js";

const root = path.join(import.meta.dirname, "..");
const cli = path.join(root, "packages/cli");

/** A link to one of the tested projects, which are not shipped. The page shows that file's text. */
const PROJECT_LINK = /\[([^\]]*)\]\(\.\.\/platforms\/[^)]*\)/g;

export function copyManual() {
  const pages = fs.readdirSync(path.join(root, "docs")).filter((name) => name.endsWith(".md"));
  fs.rmSync(path.join(cli, "docs"), { recursive: true, force: true });
  for (const file of ["README.md", "CONTRIBUTING.md", ...pages.map((page) => `docs/${page}`)]) {
    const text = fs.readFileSync(path.join(root, file), "utf8");
    write(path.join(cli, file), text.replace(PROJECT_LINK, "`$1`"));
  }
  fs.copyFileSync(path.join(root, "docs/editor.png"), path.join(cli, "docs/editor.png"));
}
