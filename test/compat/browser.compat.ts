import { node } from "../support/node";
import { expected, program, scratch } from "./support";

test("Chromium runs every way under a strict content security policy, with the async fallback", () => {
  const cwd = scratch("browser", {
    "main.mjs": `${program}\nconsole.log(JSON.stringify(outcome));`,
  });
  const outcome = JSON.parse(node([require.resolve("./run-in-chromium.mjs"), "main.mjs"], { cwd }));
  expect(outcome).toEqual({ ...expected, outside: "function", scopes: ["a", "conflict"] });
});
