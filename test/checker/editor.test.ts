import { projects } from "../support/project";
import { testEditor } from "./editor";

testEditor(require.resolve("typescript/lib/tsserver.js"), projects());
