// The tests that install the packed package, or run a whole tool for each case.
import base from "../jest.config.mjs";

export default {
  ...base,
  rootDir: "..",
  testMatch: ["**/*.slow.ts"],
  globalSetup: "./test/support/global-setup.mjs",
};
