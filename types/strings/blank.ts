declare global {
  interface String {
    /**
     * Whether the text holds nothing but whitespace.
     * @example " \n".isBlank() // true
     */
    isBlank(): boolean;
  }
}

export {};
