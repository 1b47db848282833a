/** `NoInfer`, for TypeScript before 5.4. */
export type Settled<Value> = [Value][Value extends unknown ? 0 : never];
