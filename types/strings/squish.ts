declare global {
  interface String {
    /**
     * Turns each run of whitespace, or of `pattern`, into `replacement`, and drops those at the ends.
     * @example "--a-b--c-".squish(/\W+/, "_") // "a_b_c"
     */
    squish(pattern?: RegExp | string, replacement?: string): string;
  }
}

export {};
