import { Duplex, PassThrough, Readable, Transform, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";

export default async () => {
  const seen = [];
  await pipeline(
    async function* () {
      yield* ["a", "b"];
    },
    new Transform({ transform: (chunk, _, done) => done(null, String(chunk).toUpperCase()) }),
    async function* (source) {
      for await (const chunk of source) yield `${chunk}!`;
    },
    new PassThrough({}),
    new Writable({ write: (chunk, _, done) => done(null, seen.push(String(chunk))) }),
  );
  const doubled = Duplex.from(async function* (source) {
    for await (const n of source) yield n * 2;
  });
  return [
    seen.join(""),
    await Readable.from([1, 2, 3])
      .pipe(doubled)
      .filter((n) => n > 2)
      .toArray(),
  ];
};
