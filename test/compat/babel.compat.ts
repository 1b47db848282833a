import { babelSuite } from "./babel-suite";

describe("the plugin in Babel 7", () => babelSuite("@babel/core"));
