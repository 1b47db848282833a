import { testLibraries } from "./wrap-suite";

testLibraries(["ts6", "ts59", "ts55", "ts7"]);
