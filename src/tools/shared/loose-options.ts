/** For a file that is in no project, in the form of a tsconfig.json. */
export const LOOSE_OPTIONS = {
  allowJs: true,
  jsx: "preserve",
  module: "esnext",
  moduleResolution: "bundler",
  noEmit: true,
  strict: true,
  target: "esnext",
};
