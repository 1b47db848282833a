declare global {
  interface Error {
    /**
     * Lists the error, its cause, and so on, up to a cause that is no error or was seen already.
     * @example new Error("a", { cause: new Error("b") }).chain().map((e) => e.message) // ["a", "b"]
     */
    chain(): Error[];
  }
}

export {};
