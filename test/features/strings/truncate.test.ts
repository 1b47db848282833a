import "augmented/strings/truncate";
import { truncate } from "augmented/pure";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { testRejections } from "../../support/features";

const segmenter = new Intl.Segmenter();
const graphemes = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const FAMILY = "👨‍👩‍👧";

test.each([
  [`${FAMILY}ab`, 1, FAMILY],
  ["e\u0301x", 1, "e\u0301"],
  ["\r\nx", 1, "\r\n"],
  ["🇵🇹🇧🇷", 1, "🇵🇹"],
  ["abc", 0, ""],
  [FAMILY, 0, ""],
  [FAMILY, 2, FAMILY],
  ["abc", Infinity, "abc"],
])("%p to %p is %p", (text, length, expected) => {
  expect(text.truncate(length)).toBe(expected);
});

const tricky = [
  ..."a \r\n\x7f\x85\xad©1\u0301\u200d\ufe0f\u20e3👨👩❤🏽🇵🇹🏴\u{e0067}\u1100\u1161\u11a8각क्षि\u0600ำ中",
  "\ud83d",
  "\udc68",
];

test.each([
  ["characters that join", fc.constantFrom(...tricky), 12, 3000],
  ["emoji", fc.constantFrom(..."a\u200d\u200d\ufe0f👨❤🏽🇵\u0301"), 30, 2000],
  ["long texts, across windows", fc.constantFrom(...tricky), 500, 100],
  ["any code point", "binary", 40, 300],
])("agrees with Intl.Segmenter on %s", (_, unit, maxLength, numRuns) => {
  fc.assert(
    fc.property(fc.string({ unit, maxLength, size: "max" }), fc.nat(), (text, seed) => {
      const parts = graphemes(text);
      const length = seed % (parts.length + 2);
      expect(text.truncate(length)).toBe(parts.slice(0, length).join(""));
    }),
    { numRuns },
  );
});

test("agrees with it on every character that the fast paths take", () => {
  const wrong = [];
  for (let code = 0; code < 0x20000; code++) {
    const character = String.fromCodePoint(code);
    if (code > 0x370 && !/\p{ExtPict}|\p{Emoji}/u.test(character)) continue;
    for (const text of [
      `${character}\u0301😀`,
      `😀${character}😀`,
      `😀\u200d${character}\u200d😀a`,
      `${character}${character}a`,
    ]) {
      if (text.truncate(1) !== graphemes(text)[0]) wrong.push(text);
    }
  }
  expect(wrong).toEqual([]);
});

test("takes 10 MB of emoji, long results, and one endless grapheme", () => {
  expect(FAMILY.repeat(1_250_000).truncate(5)).toBe(FAMILY.repeat(5));
  expect("각".repeat(5e6).truncate(50_000)).toHaveLength(50_000);
  expect(`e${"\u0301".repeat(1e6)}xyz`.truncate(2)).toHaveLength(1e6 + 2);
});

describe.each([
  ["Intl.Segmenter", "delete Intl.Segmenter"],
  ["Intl", "delete globalThis.Intl"],
])("without %s", (_, removal) => {
  const { outputFiles } = buildSync({
    stdin: { contents: 'export { truncate } from "augmented/pure";', resolveDir: __dirname },
    bundle: true,
    globalName: "pure",
    write: false,
  });
  const cut = runInNewContext(`${removal}; ${outputFiles[0].text}; pure.truncate`);

  test("it cuts", () => {
    expect(cut("it’s fine", 4)).toBe("it’s");
  });

  test.each([
    [
      "pairs, marks, flags and line ends",
      [..."a’中𠮷 \r\n\0\u2028\u0301\u20e3\u093f\u0e33\u200c🇵🇹🏴\u{e0067}", "\ud83d", "\udc68"],
    ],
    ["joined emoji", [..."’\u200d\u200d\u200d\ufe0f👨👩❤©🏽🇵\u0301\u0903\n"]],
    [
      "Korean",
      [
        "가",
        "각",
        "각".normalize("NFD"),
        "가".normalize("NFD"),
        "가\u11a8",
        "\u1100",
        "\u0301",
        " ",
      ],
    ],
  ])("it agrees with the segmenter on %s", (_, units) => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom(...units), maxLength: 20, size: "max" }),
        (text) => {
          const parts = graphemes(text);
          expect(parts.map((_, index) => cut(text, index + 1))).toEqual(
            parts.map((_, index) => parts.slice(0, index + 1).join("")),
          );
        },
      ),
      { numRuns: 1000 },
    );
  });

  test("an Indic conjunct counts as its consonants", () => {
    expect(cut("क्षि", 1)).toBe("क्");
  });

  test.each([
    ["marks", `😀${"\u0301".repeat(1e6)}`],
    ["joined emoji", `${"😀\u200d".repeat(3e5)}😀`],
    ["Korean consonants", "\u1100".repeat(1e6)],
  ])("it takes one endless grapheme of %s", (_, endless) => {
    expect(cut(`${endless}’’`, 2)).toHaveLength(endless.length + 1);
  });
});

const expected = "truncate: expected a whole number from 0, or Infinity, got";
testRejections([
  ...[-1, 1.5, NaN, -Infinity].map((length) => [
    () => "".truncate(length),
    `${expected} ${length}`,
    RangeError,
  ]),
  [() => "".truncate("1"), `${expected} "1"`],
  [() => "".truncate(), `${expected} undefined`],
  [() => truncate([], 1), "truncate: expected a string, got an array"],
]);
