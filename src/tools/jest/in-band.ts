let hasWarned = false;

/** In its own process jest keeps a file's code until that file is saved, and asks no transformer. */
export function warnIfWatchingInBand(): void {
  const has = (flag: RegExp): boolean => process.argv.some((word) => flag.test(word));
  if (
    hasWarned ||
    !has(/^--watch(?:All|-all)?(?:=true)?$/) ||
    !has(/^(?:-i|--runInBand|--run-in-band)$/)
  )
    return;
  hasWarned = true;
  console.warn(
    "augmented: warning: with --runInBand, jest's watcher does not compile a file again when its refinement changes. Leave that flag out.",
  );
}
