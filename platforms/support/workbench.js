import { eventually } from "./project.js";

/** A window of VS Code, worked by keyboard and mouse. */
export class Workbench {
  /** `log` gives the text of the extension's output channel. */
  constructor(page, log) {
    this.page = page;
    this.log = log;
  }

  /** Answers the question that a new workspace opens with. */
  async trust(answer = "Yes") {
    await this.page.getByRole("button", { name: `${answer}, I` }).click();
  }

  async type(text) {
    await this.page.keyboard.type(text, { delay: 80 });
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key, { delay: 30 });
  }

  /** Types in the box at the top of the window, and takes the row that shows a text. */
  async #pick(query, row) {
    await this.page.locator(".command-center-center").click();
    await this.page.locator(".quick-input-box input").fill(query);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: row }).first().click();
  }

  command(name) {
    return this.#pick(`>${name}`, name);
  }

  /** Opens a file by its absolute path. */
  async open(file) {
    await this.#pick(file, file.split("/").at(-1));
    await this.page.locator(`.monaco-editor.focused[data-uri$="${file}"]`).waitFor();
  }

  /** Puts the cursor after a text of the open file. */
  async goTo(text) {
    await this.page.locator(".tab.active").click();
    await this.press("Control+f");
    await this.page.getByRole("textbox", { name: "Find", exact: true }).fill(text);
    await eventually(() => this.shown(".find-widget .matchesCount")).toMatch(/^\d+ of/);
    await this.press("Escape", "ArrowRight");
  }

  showProblems() {
    return this.command("Focus on Problems View");
  }

  /** Takes a completion from the list that typing has opened. */
  async accept(word) {
    const hasText = new RegExp(`^${word}$`);
    await this.page.locator(".suggest-widget .label-name", { hasText }).click();
  }

  async quickFix(hasText) {
    await this.press("Control+.");
    const row = this.page.locator(".action-widget .monaco-list-row.focused", { hasText });
    await row.waitFor();
    await this.press("Enter");
  }

  /** The text of all that is visible and matches a selector, a line for each. */
  async shown(selector) {
    const texts = await this.page.locator(`${selector} >> visible=true`).allInnerTexts();
    return texts.join("\n").replaceAll("\u00a0", " ");
  }

  // These are for `eventually`.
  /** The open file as it is drawn, with its inlay hints. */
  text = () => this.shown(".editor-instance .view-line");
  tab = () => this.shown(".tab.active .label-name");
  /** Only the rows that fit in the list. */
  suggestions = async () => (await this.shown(".suggest-widget .label-name")).split("\n");
  breadcrumbs = () => this.shown(".monaco-breadcrumbs");
  cursor = async () => /Ln \d+, Col \d+/.exec(await this.shown(".statusbar"))?.[0];
  hover = () => this.shown(".monaco-hover");
  problems = () =>
    this.page.locator(".markers-panel .marker-message-details-container").allInnerTexts();
  notifications = () => this.shown(".notification-list-item-message");
}
