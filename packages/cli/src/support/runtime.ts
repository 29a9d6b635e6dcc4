// The CLI is bundled with the runtime's source, so that each grammar and rule exists once.
export * from "../../../runtime/src/generator.js";
