const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
const classes = [Object, Array, String, Number, Symbol, Function, Error, Map, Set, Date, Promise];

export const builtins = [...classes, ...classes.map((C) => C.prototype), iteratorPrototype, Math];

const identities = new WeakMap();
let nextIdentity = 0;

function identify(value) {
  if (Object(value) !== value) return value;
  if (!identities.has(value)) identities.set(value, `object ${nextIdentity++}`);
  return identities.get(value);
}

/** Every own descriptor of these objects, in a form that `toEqual` compares by identity. */
export const descriptorsOf = (objects = builtins) =>
  objects.map((object) =>
    Reflect.ownKeys(object).map((key) => [
      key,
      ...Object.entries(Object.getOwnPropertyDescriptor(object, key)).flat().map(identify),
    ]),
  );

/** Makes every test of the file fail if it leaves a built-in changed. */
export function guardBuiltins() {
  const before = descriptorsOf();
  afterEach(() => expect(descriptorsOf()).toEqual(before));
}

export function deferred() {
  let resolve, reject;
  const promise = new Promise((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

export const tick = () => new Promise((resolve) => setImmediate(resolve));
