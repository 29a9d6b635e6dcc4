// What each sentence of the report allows. This is written from the sentences, and shares no code with
// the translator. A case has the `text`, what it `was` under the library and what it is `now`, what an
// `unset` variable is now, and `library`, which gives what any other text was.
import { isDeepStrictEqual } from "node:util";

export const REFUSED = Symbol("refused");

/** Nothing tells -0 from 0, and NaN is how `Number` refuses. */
export function isSame(was, now) {
  return was === now || isDeepStrictEqual(was, now) || (Number.isNaN(was) && now === REFUSED);
}

const TRUE = /^(true|1|yes|on|t|y)$/i;
const FALSE = /^(false|0|no|off|f|n)$/i;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const isNumber = (text) => DECIMAL.test(text) || /^[+-]?Infinity$/.test(text);
const itemsOf = (text) =>
  text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
const isHuge = (text) => Math.abs(Number(text)) >= 2 ** 53;
const isBoolean = (text) => TRUE.test(text) || FALSE.test(text);
const shown = (value) =>
  Array.isArray(value)
    ? `[${value.map(shown)}]`
    : typeof value === "number"
      ? `${value}`
      : JSON.stringify(value);

/** Under the sentence about warnings, what would be refused counts as unset. */
const isTurnedDown = ({ now, unset, sentences }) =>
  now === REFUSED || (isSame(unset, now) && sentences.some((each) => each.includes("a warning")));
const wasTurnedDown = ({ was, library }) =>
  was === REFUSED || ["#?!", undefined].some((text) => isSame(was, library(text)));

/** One of the two takes the text as it is, and the other does not. */
const isJudgedOtherwise = (it) =>
  (it.was === it.text && isTurnedDown(it)) || (it.now === it.text && wasTurnedDown(it));

const SUBJECTS = {
  "An empty value": (text) => text === "",
  "A value of only spaces": (text) => text !== "" && !text.trim(),
  "The text null": (text) => text === "null",
  "A text that is no number": (text) => text !== "" && !isNumber(text),
  "A text that is no boolean": (text) => text !== "" && !isBoolean(text),
};

function isAsTold({ text, was, now, unset }, subject, before, after) {
  // One space stands for any blank text.
  const told = (words, value) =>
    words.endsWith("refused")
      ? value === REFUSED
      : words.endsWith(` ${shown(value)}`) ||
        (words.endsWith("another value") && /" *\w/.test(shown(value))) ||
        (words.endsWith('" "') && value === text);
  return (
    SUBJECTS[subject](text) &&
    told(before, was) &&
    (after === "now counts as unset" ? isSame(unset, now) : told(after, now))
  );
}

/** The list is what the library gave for the same items, written plainly. */
function isTidiedList({ text, now, library }) {
  const inner = text.replace(/^\[(.*)\]$/s, "$1");
  const parts = inner === text ? inner : inner.replaceAll('"', "");
  return [",", ";", " "].some((separator) => {
    const items = parts.split(inner !== parts ? "," : separator).map((item) => item.trim());
    const tidy = items.filter(Boolean).join(separator);
    if (tidy === text) return false;
    return tidy ? isSame(library(tidy), now) : now === REFUSED || isSame([], now);
  });
}

const ALLOWED = [
  [new RegExp(`^(${Object.keys(SUBJECTS).join("|")}) (.*), and (.*)\\.$`), isAsTold],
  [
    /^An empty value now counts as unset, whatever/,
    ({ text, now, unset }) => text === "" && isSame(unset, now),
  ],
  [/^An empty value is now refused, unless/, ({ text, now }) => text === "" && now === REFUSED],
  [
    /^A number is now any decimal/,
    (it) => {
      const items = Array.isArray(it.was) || Array.isArray(it.now) ? itemsOf(it.text) : [it.text];
      if (items.some((item) => !DECIMAL.test(item) || isHuge(item))) return isTurnedDown(it);
      // Another spelling of a number that the library takes.
      return wasTurnedDown(it) && isSame(it.library(`${Number(it.text)}`), it.now);
    },
  ],
  [
    /^parseInt made 1 of 1.5/,
    (it) => {
      const cut = itemsOf(it.text).filter((item) => DECIMAL.test(item) && parseInt(item) !== +item);
      if (cut.some((item) => !Number.isInteger(+item))) return isTurnedDown(it);
      return cut.length > 0 && isSame(it.library(it.text.replace(cut[0], `${+cut[0]}`)), it.now);
    },
  ],
  [
    /^Infinity is now a number like any other/,
    ({ text, now }) => Math.abs(Number(text)) === Infinity && [now].flat()[0] === Number(text),
  ],
  [
    /^These texts are now (true|false), and were not: (.*)\.$/,
    ({ text, now }, value, words) =>
      `${shown(now)}` === value && words.toLowerCase().split(" ").includes(text.toLowerCase()),
  ],
  [
    /^A boolean may now be any of/,
    ({ text, was, now }) => was === REFUSED && isBoolean(text) && now === TRUE.test(text),
  ],
  [
    /^enabled and disabled are no longer booleans/,
    (it) => /^(en|dis)abled$/i.test(it.text) && isTurnedDown(it),
  ],
  [
    /^A choice is now also taken in another letter case/,
    (it) =>
      wasTurnedDown(it) &&
      [it.text.trim().toLowerCase(), it.text.trim().toUpperCase()].some((text) =>
        isSame(it.library(text), it.now),
      ),
  ],
  [/^A list now drops its empty items, trims the others, and may be a JSON array/, isTidiedList],
  [
    /Broken JSON, or quotes round it all, are refused/,
    (it) => /^["'[]/.test(it.text) && isTurnedDown(it),
  ],
  [
    /^A length now counts an emoji as one/,
    (it) => /\p{Extended_Pictographic}/u.test(it.text) && isJudgedOtherwise(it),
  ],
  [
    /^A URL may now name several hosts/,
    (it) =>
      (/:\/\/[^/]*,/.test(it.text) && [it.now].flat().includes(it.text)) ||
      ((/(^|,)[\w.-]+:(\d+|$)/.test(it.text) || it.text !== it.text.trim()) && isTurnedDown(it)),
  ],
  [/^An email address is checked by/, (it) => it.text.includes("@") && isJudgedOtherwise(it)],
  [
    /^A UUID may now be of any version/,
    ({ text, now }) => /^[\da-f-]{36}$/.test(text) && now === text,
  ],
  [/^An IP address is checked by/, (it) => /^[\da-f.:]+$/.test(it.text) && isJudgedOtherwise(it)],
  [
    /^A host name must now be ASCII/,
    (it) =>
      (/_|\.$/.test(it.text) && it.now === it.text) ||
      (/(^|\.)\d+$|[^ -~]/.test(it.text) && isTurnedDown(it)),
  ],
  [/the text null is null/, ({ text, now }) => text === "null" && now === null],
  [
    /A result of undefined refuses the text/,
    ({ text, was, now }) => text !== undefined && was === undefined && now === REFUSED,
  ],
  [
    /^A value that the schema refuses or turns into undefined now counts as unset/,
    ({ was, now, unset }) => was === REFUSED && isSame(unset, now),
  ],
];

function isExplained(it) {
  return (
    isSame(it.was, it.now) ||
    it.sentences.some((sentence) =>
      ALLOWED.some(([pattern, allows]) => {
        const match = pattern.exec(sentence);
        return match && allows(it, ...match.slice(1));
      }),
    )
  );
}

/** Outside strings, white space round a value is dropped. That needs no mention. */
export function isAllowed(it) {
  if (it.text === undefined) return isSame(it.was, it.now);
  const text = it.text.trim();
  return isExplained(it) || (!it.isString && isExplained({ ...it, text, was: it.library(text) }));
}
