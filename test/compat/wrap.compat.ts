import { testLibraries } from "./wrap-suite";

// wrap.tools.ts has the versions in between.
testLibraries(["ts7", "ts53"]);
