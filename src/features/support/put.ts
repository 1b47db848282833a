/** Sets a key of a result. Plain assignment to `__proto__` would change the prototype instead. */
export function put(object: object, key: PropertyKey, value: unknown): void {
  if (key === "__proto__") define(object, key, value);
  else (object as Record<PropertyKey, unknown>)[key] = value;
}

/** Makes an ordinary own property, whatever the object inherits. Returns whether it could. */
export function define(object: object, key: PropertyKey, value: unknown): boolean {
  return Reflect.defineProperty(object, key, {
    __proto__: null,
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  } as PropertyDescriptor);
}
