import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { findOnPath } from "./on-path.js";

export function launchChromium() {
  const executablePath = findOnPath("chromium");
  if (!executablePath) throw new Error("There is no chromium on PATH.");
  return chromium.launch({
    executablePath,
    // Playwright itself turns off background networking, component updates and sync.
    args: ["--disable-gpu", "--disable-quic"],
  });
}

/** Opens a page in headless Chromium, for the rest of the test. An uncaught error fails the test. */
export async function open(url) {
  const browser = await launchChromium();
  const errors = [];
  onTestFinished(async () => {
    await browser.close();
    expect(errors).toEqual([]);
  });
  const page = await browser.newPage();
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(url);
  return page;
}

/** All the text that a browser can fetch from a folder. */
export function bundleIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => /\.(js|map|html|json)$/.test(name))
    .map((name) => fs.readFileSync(path.join(folder, name), "utf8"))
    .join("\n");
}

/** Those of the texts that a bundle holds, so that a failure does not print the whole bundle. */
export function foundIn(bundle, texts) {
  return texts.filter((text) => bundle.includes(text));
}

/** A `node:` specifier, in each kind of quote that a minifier may choose. */
export const NODE_IMPORTS = ['"node:', "'node:", "`node:"];

// For `eventually`. A page that is reloading cannot be read, and counts as empty.
export const bodyOf = (page) => () => page.textContent("body").catch(() => "");
export const overlayOf = (page) => async () =>
  (
    await page
      .locator("vite-error-overlay .message-body")
      .allTextContents()
      .catch(() => [])
  ).join();
