// What a variable is set to: texts at the edges of the schemas' checks, and random ones.
import fc from "fast-check";

// prettier-ignore
const EDGES = [
  undefined, "", " ", "\t ",
  "dev", "live", "test", "DEV", "Live", " dev ", "Dev", "a", "ab", "abc", " a ", "abcd", "abcde", "abcdefghijk", "a😀", "😀😀😀", "null", "undefined", "dev\n",
  "true", "false", "TRUE", "False", " true", "1", "0", "yes", "no", "YES", "on", "off", "t", "f", "y", "n", "enabled", "disabled",
  "2", "4", "5", " 5 ", "10", "11", "-1", "-0", "+5", "05", "5.0", "1.5", ".5", "1e3", "1e-1", "3000", "3001", "65535", "65536", "0x10", "0b1", "10s", "1_000", "NaN", "Infinity", "-Infinity", "9007199254740993", "1e999",
  "a,b", "a, b", "a,,b", "a,", ",", "a;b", "a b", "a,b,c", "dev,live", "dev,LIVE", "1,2", "1, 2", "1,x", "1.5,-2", "1,,2", '["a","b"]', "[a,b]", "[1]", '"a,b"', '["a"', '{"a":1}',
  "https://a.test", "https://a.test/", " https://a.test", "http://a.test,http://b.test", "localhost:6379", "mongodb://a:1,b:2/db", "mailto:a@b.test", "file:./dev.db", "a@b.test", "a@localhost", "localhost", "a_b.test", "münchen.test", "10.0.0.1", "10.0.0.256", "::1",
  "123e4567-e89b-42d3-a456-426614174000", "123e4567-e89b-02d3-0456-426614174000", "2030-01-31", "${HOME}", "#?!",
];

const PIECES = ["a", "dev", "true", "0", "1", "5", "-", ".", "e", ",", ";", " ", "@", ":", "/"];

export const texts = fc
  .array(fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 4 }), {
    minLength: 10,
    maxLength: 10,
  })
  .map((random) => [...EDGES, ...random]);
