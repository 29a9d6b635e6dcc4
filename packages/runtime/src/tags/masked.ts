import type { Tag } from "../core/schema.js";
import { conceal } from "../core/secrets.js";

/** A value that holds a secret somewhere inside it. */
export const masked: Tag = { name: "masked", secret: true, found: conceal };
