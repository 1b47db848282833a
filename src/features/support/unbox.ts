/** Outside strict mode `this` is a boxed primitive, and native methods accept that too. */
export function unbox<Value>(receiver: Value): Value {
  return typeof receiver === "object" && receiver ? (receiver.valueOf() as Value) : receiver;
}
