// The compilers of `next dev --webpack` share one cache of files, which is emptied only when all of them
// rest. Next's own loader reads past it, unless another loader such as ours comes first. A file that is
// saved during a build would then be built from its old text.
import type { Compiler } from "webpack";

/** Drops from that cache the files whose change has started a build. */
export const freshFiles = {
  apply(compiler: Compiler): void {
    compiler.hooks.watchRun.tap("augmented", ({ modifiedFiles = [], removedFiles = [] }) => {
      for (const file of [...modifiedFiles, ...removedFiles])
        compiler.inputFileSystem?.purge?.(file);
    });
  },
};
