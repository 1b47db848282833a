import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import {
  brotliCompressSync,
  brotliDecompressSync,
  createGunzip,
  createGzip,
  deflateSync,
} from "node:zlib";

const input = "squeeze me ".repeat(100);

export default async () => [
  deflateSync(input, { level: 9 }).toString("hex"),
  String(brotliDecompressSync(brotliCompressSync(input, {}))),
  await text(Readable.from([input]).pipe(createGzip({})).pipe(createGunzip())),
];
