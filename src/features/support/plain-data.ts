import { isA } from "./checks.js";
import { isCollection } from "./collections.js";

type Probed = Record<PropertyKey, unknown>;

const BINARY_LIMIT = 1024;

/** An own `constructor` that is no function is only data. Asking for the prototype is slow. */
export function className(value: object, otherwise: string): string {
  try {
    return `${(typeof value.constructor === "function" ? value : Object.getPrototypeOf(value)).constructor.name}`;
  } catch {
    return otherwise;
  }
}

/** The name that a built-in gives itself, or else its class's. */
export function kindOf(value: object): string {
  return (value as Record<symbol, string>)[Symbol.toStringTag] ?? className(value, "Object");
}

/** A short text for what must not be walked: it leads to other requests' data, or is too large. */
export function summaryOf(value: Probed): string | undefined {
  if (isBinary(value) && (value.byteLength as number) > BINARY_LIMIT) {
    return `[${className(value, "ArrayBuffer")} of ${value.byteLength} bytes]`;
  }
  // Node's streams can pipe, and its other sockets can send.
  const isLive = typeof value.on === "function" && (value.pipe || (value.send && value.close));
  return isLive ? `[${className(value, "Stream")}]` : undefined;
}

/** What a built-in holds elsewhere than in its keys. Any other object is returned as it is. */
export function contentOf(value: Probed): unknown {
  if (isCollection(value) && Symbol.iterator in value) return [...(value as never)];
  if (isA("RegExp", value)) return String(value);
  if (isBinary(value) && !("length" in value)) {
    const { buffer = value, byteOffset, byteLength } = value as unknown as DataView<never>;
    return [...new Uint8Array(buffer as never, byteOffset, byteLength)];
  }
  const isBoxed = /t (String|Number|Boolean|BigInt|Symbol)]/.test({}.toString.call(value));
  return isBoxed ? value.valueOf() : value;
}

function isBinary(value: object): boolean {
  return ArrayBuffer.isView(value) || isA("ArrayBuffer", value) || isA("SharedArrayBuffer", value);
}
