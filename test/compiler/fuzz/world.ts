// What a generated program can touch. A "thing" is a function that logs every read, call and
// assignment, and inherits from `prototype`, the object that is refined.

/** Each re-entry can double the work of all that is nested in it. */
const MOST_REENTRIES = 12;

export function createWorld() {
  const log = [];
  const errors = [];
  const pending = [];
  const running = [];
  const prototype = {};
  let ids = 0;
  let reentries = 0;

  function show(value) {
    if (Array.isArray(value)) return `[${value.map(show)}]`;
    return Object(value) === value ? (value.id ?? typeof value) : String(value);
  }
  const record = (...parts) => void log.push(parts.map(show).join(" "));
  const showEntries = (object) => record("entries", Object.entries(object));

  function caught(error) {
    errors.push(error);
    record("throw", error?.name);
  }

  const logging = (name) =>
    function (...args) {
      record(name, new.target ? "new" : this, ...args);
      return thing();
    };
  const getters = {
    m: () => logging("m"),
    p: () => thing(),
    nil: () => null,
    num: () => 7,
    g: () => (reenter(), logging("g")),
    decorate: () => () => record("decorate"),
    decorator: () => (value) => () => record("decorate", value),
  };
  function thing(self = Object.setPrototypeOf(logging("direct"), prototype)) {
    Object.defineProperties(self, {
      id: { value: `#${ids++}` },
      [Symbol.toPrimitive]: { value: () => (record("toKey", self), "m") },
      [Symbol.iterator]: { value: () => (record("spread", self), [thing(), thing()].values()) },
    });
    for (const [name, get] of Object.entries(getters)) {
      Object.defineProperty(self, name, {
        configurable: true,
        // Two are enough to show what a spread or a rest reads, and in which order.
        enumerable: name === "p" || name === "num",
        get: () => (record("get", name, self), get()),
        set: (value) => record("set", name, self, value),
      });
    }
    return self;
  }

  /** Makes things of its subclasses and of their instances. */
  function Base() {
    thing(this);
  }
  Base.prototype = thing(Object.create(prototype));
  thing(Object.setPrototypeOf(Base, prototype));

  /** Runs the innermost function once more from its middle, which shows a shared temporary. */
  function reenter() {
    if (running.length > 0 && reentries++ < MOST_REENTRIES) finish(running.pop());
  }

  async function drain(iterator) {
    let step;
    do record("step", (step = await iterator.next(thing())).value);
    while (!step.done);
  }

  function alternate(iterators) {
    while (iterators.length > 0) {
      const iterator = iterators.shift();
      const { value, done } = iterator.next(thing());
      record("step", value);
      if (!done) iterators.push(iterator);
    }
  }

  /** What can suspend is started twice, so that the two runs take turns. */
  function finish(start) {
    const result = start();
    const later = (promise) => pending.push(promise.then((end) => record("end", end), caught));
    if (typeof result?.then === "function") {
      later(result);
      later(start());
    } else if (result?.[Symbol.asyncIterator]) {
      later(drain(result));
      later(drain(start()));
    } else if (typeof result?.next === "function") alternate([result, start()]);
    else record("end", result);
  }

  function whileRunning(start) {
    const depth = running.push(start) - 1;
    const waiting = pending.length;
    try {
      finish(start);
    } finally {
      // What still waits can be re-entered after its `await`.
      if (pending.length === waiting) running.splice(depth);
    }
    return thing();
  }

  /** Passes a thing for each parameter that has no default. */
  const callWithThings = (fn, receiver) =>
    whileRunning(() => Reflect.apply(fn, receiver, Array.from({ length: fn.length }, getters.p)));

  /** Uses each member that `holder` was written with. */
  function runMembers(holder, receiver = holder) {
    for (const name of Object.getOwnPropertyNames(holder).sort()) {
      if (!/^member\d/.test(name)) continue;
      const { get, set, value } = Object.getOwnPropertyDescriptor(holder, name);
      for (const fn of [get, set, value]) {
        if (typeof fn === "function" && !fn.id) callWithThings(fn, receiver);
        else if (fn !== undefined) record(name, fn);
      }
    }
    return thing();
  }

  function runClass(Class) {
    let instance;
    whileRunning(() => (instance = new Class()));
    runMembers(instance);
    runMembers(Class.prototype, instance);
    return runMembers(Class);
  }

  const globals = {
    prototype,
    r: logging("r"),
    innerR: logging("inner r"),
    s: logging("s"),
    getA: (self) => (record("get a", self), thing()),
    setA: (self, value) => record("set a", self, value),
    getNone: (self) => record("get none", self),
    o: thing(),
    one: 1,
    two: 2,
    Base,
    // Tools take JSX to have no effects, so an element is logged only by `showElement`.
    React: {
      Fragment: "fragment",
      createElement: (tag, props, ...children) => [tag, Object.entries(props ?? {}), children],
    },
    showElement: (element) => (record("element", element), thing()),
    say: (...values) => (record("say", ...values), values[0]),
    // The name is not logged, as the two sides may spell it differently.
    named: (name) => (record("named"), name),
    showEntries,
    caught,
    run: (fn) => callWithThings(fn),
    runMembers,
    runClass,
  };

  async function settle() {
    while (pending.length > 0) await pending.shift();
  }
  return { globals, log, errors, caught, settle };
}
