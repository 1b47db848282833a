// Tests import the built package by its name, as users do. `npm test` builds it first.
export default {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  testPathIgnorePatterns: ["/fixtures/"],
  modulePathIgnorePatterns: ["/.results/", "/test/compat/"],
  setupFiles: ["./test/support/seed.ts"],
  // By default jest leaves one core idle, which on two is half the machine.
  maxWorkers: "100%",
  testTimeout: 300_000,
  transform: {
    "\\.ts$": [
      "ts-jest",
      // Types are checked by test/types, with the whole compiler.
      { tsconfig: { isolatedModules: true, module: "commonjs", target: "es2022" } },
    ],
  },
};
