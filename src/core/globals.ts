// As they were when this package loaded. A program may replace them later, and JavaScript's own
// calls and reads, which compiled code stands for, would not notice.
export const { Object } = globalThis;
