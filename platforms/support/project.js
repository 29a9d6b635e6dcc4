import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { expect, inject, onTestFinished, vi } from "vitest";
import { Folder } from "./folder.js";
import { PLATFORMS } from "./tools.js";

/** A new folder with the named projects in it, each laid over those before it. */
export function copyProject(names, parent = ".") {
  const prefix = path.join(inject("scratch"), parent, "project-");
  const project = new Folder(fs.mkdtempSync(prefix));
  for (const name of names)
    fs.cpSync(path.join(PLATFORMS, "projects", name), project.root, { recursive: true });
  return project;
}

/** The same, with the frameworks in reach and the tarballs of a runtime mode installed. */
export async function installProject(names, mode, parent = "with-tools") {
  const project = copyProject(names, parent);
  const installed = new Folder(path.join(inject("scratch"), "installed", mode));
  await project.link(installed.path("node_modules"), "node_modules");
  const { dependencies } = JSON.parse(installed.read("package.json"));
  if (!project.has("package.json")) project.write("package.json", "{}");
  project.editJson("package.json", (manifest) => {
    manifest.dependencies = { ...manifest.dependencies, ...dependencies };
  });
  return project;
}

/** The same, with its loaders generated. */
export async function createProject(names, mode) {
  const project = await installProject(names, mode);
  await project.envgen();
  expectMode(project, mode);
  return project;
}

export function expectMode(project, mode) {
  expect(project.has("src/envgen.runtime.ts")).toBe(mode === "copy");
}

/** Runs a server for the rest of the test, and gives the local address that it prints. */
export async function serve(project, command, variables) {
  return (await startServer(project, command, variables)).url;
}

/** The same, with all that it has printed so far, and a way to stop it early. */
export async function startServer(project, command, variables) {
  const { output, stop } = startProgram(project, command, variables);
  const address = () => {
    const match = /http:\/\/127\.0\.0\.1:\d+/.exec(output());
    if (match) return match[0];
    throw new Error(`${command.join(" ")} gave no address:\n${output()}`);
  };
  const url = await vi.waitFor(address, { timeout: 60_000 });
  return { url, output, stop };
}

/** Runs a program for the rest of the test. Its output is both streams, in the order of arrival. */
export function startProgram(project, command, variables) {
  const { child, ended } = project.start(command, variables);
  let text = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (text += data));
  const stop = async () => {
    child.kill();
    await ended;
  };
  onTestFinished(stop);
  return { output: () => stripVTControlCharacters(text), stop };
}

/** Edits as a person does, once the watchers have gone quiet. */
export async function editLater(project, name, before, after) {
  await pause(1500);
  project.replace(name, before, after);
}

/** For `expect(…).toContain(text)` on what a server gets round to in its own time. */
export function eventually(read) {
  return expect.poll(read, { timeout: 90_000, interval: 250 });
}
