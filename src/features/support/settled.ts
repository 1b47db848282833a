/**
 * `NoInfer`, for TypeScript before 5.4. In a branch of a conditional type it also ends the chain of
 * conditions, in which TypeScript would give a generic value every branch that a subtype could take.
 */
export type Settled<Value> = [Value][Value extends unknown ? 0 : never];
