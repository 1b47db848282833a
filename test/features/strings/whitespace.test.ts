import "augmented/strings/blank";
import "augmented/strings/squish";
import { isBlank, squish } from "augmented/pure";
import fc from "fast-check";
import { foreign, testRejections } from "../../support/features";

const WHITESPACE = /[\p{White_Space}\ufeff]/u;
const texts = fc.string({
  unit: fc.constantFrom(..."ab-  \t\n\x85\xa0\ufeff\u200b\u3000😀"),
  maxLength: 30,
});

test("whitespace is Unicode's White_Space and U+FEFF", () => {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const expected = characters.filter((character) => WHITESPACE.test(character));
  expect(characters.filter((character) => character.isBlank())).toEqual(expected);
  expect(characters.filter((character) => `${character}a${character}b`.squish() === "a b")).toEqual(
    expected,
  );
  expect(["".isBlank(), " a ".isBlank(), Object(" ").isBlank()]).toEqual([true, false, true]);
});

test.each([
  ["\u00a0a\u2003\u3000b\r\n", [], "a b"],
  ["a b", [], "a b"],
  [" a \n b ", [undefined, "_"], "a_b"],
  ["--a-b--c-", [/\W+/, "_"], "a_b_c"],
  ["a b", [/\s*/], "a b"],
  ["a b", [/ /, "$&"], "a$&b"],
  ["xaXxb", [/(x)/iy, ""], "ab"],
  ["😀-😀", [/-*/u, "+"], "😀+😀"],
  ["..a...b.", [".", "/"], "a/b"],
  ["ab", [""], "ab"],
  ["a--b", [foreign("/-/")], "a b"],
  [" -a- ", [/-/, "_"], " _a_ "],
])("%p squished with %p is %p", (text, args, expected) => {
  expect(text.squish(...args)).toBe(expected);
});

test("the pattern's lastIndex is neither read nor changed", () => {
  const pattern = Object.freeze(Object.assign(/-/g, { lastIndex: 3 }));
  expect(["a-b-c".squish(pattern), "a-b-c".squish(pattern)]).toEqual(["a b c", "a b c"]);
});

test("squish is idempotent, and its fast path agrees with the general one", () => {
  fc.assert(
    fc.property(texts, (text) => {
      const once = text.squish();
      expect([once.squish(), text.squish(WHITESPACE)]).toEqual([once, once]);
      expect(text.isBlank()).toBe(once === "");
    }),
  );
});

test("takes 10 MB of spaces", () => {
  const spaces = " ".repeat(1e7);
  expect([spaces.isBlank(), `${spaces}a`.isBlank(), spaces.squish()]).toEqual([true, false, ""]);
  for (const pattern of [undefined, " ", / +/]) expect(`a${spaces}b`.squish(pattern)).toBe("a b");
});

testRejections([
  [() => isBlank(null), "isBlank: expected a string, got null"],
  [() => squish(1), "squish: expected a string, got 1"],
  [() => "".squish(null), "squish: expected a RegExp or a string, got null"],
  [() => "".squish(/a/, String), "squish: expected a string, got a function"],
]);
