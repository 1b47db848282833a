import base from "../../jest.config.mjs";

export default {
  rootDir: "../..",
  roots: ["test/compat"],
  testMatch: ["**/*.compat.ts"],
  modulePathIgnorePatterns: ["/.results/"],
  testTimeout: base.testTimeout,
  transform: base.transform,
};
