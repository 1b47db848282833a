declare global {
  interface String {
    /**
     * Returns the first `length` characters, as a reader counts them. It adds no ellipsis.
     * @example "👨‍👩‍👧 at home".truncate(1) // "👨‍👩‍👧"
     */
    truncate(length: number): string;
  }
}

export {};
