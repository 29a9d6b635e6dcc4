import { wordsOf } from "../../model/tags/names.js";

/** Words that are written in capitals: any without a vowel, and some usual ones. */
const ACRONYM =
  /^([b-df-hj-np-tv-xz\d]+|acl|acme|ai|amqp|api|aws|cli|cors|cpu|id|imap|ip|ldap|mfa|oidc|saml|sso|ui|uri|url)$/;

/**
 * An identifier as a heading: `rateLimit` gives "Rate limit". A word that the section's prose spells
 * with an inner capital, as in "GitHub", is spelt so. It has no punctuation, so it needs no escaping.
 */
export function titleOf(identifier: string, prose: string): string {
  const spellings = (prose.replace(/`[^`]*`/g, "").match(/[\p{L}\p{N}_]+/gu) ?? []).filter((word) =>
    /.\p{Lu}/u.test(word),
  );
  const words = wordsOf(identifier).map((word, at) => {
    const lower = word.toLowerCase();
    const spelling = spellings.find((each) => each.toLowerCase() === lower);
    if (spelling) return spelling;
    if (ACRONYM.test(lower)) return word.toUpperCase();
    if (/.\p{Lu}/u.test(word) && /\p{Ll}/u.test(identifier)) return word;
    return at ? lower : lower.charAt(0).toUpperCase() + lower.slice(1);
  });
  return words.join(" ") || "Group";
}
