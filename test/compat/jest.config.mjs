import base from "../../jest.config.mjs";

export default {
  rootDir: "../..",
  roots: ["test/compat"],
  testMatch: ["**/*.compat.ts"],
  testTimeout: base.testTimeout,
  transform: base.transform,
};
