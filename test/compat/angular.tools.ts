// The recipe for Angular, on a project that `ng new` has made.
import { chmodSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { documented } from "../support/docs";
import { writeFiles } from "../support/node";
import { launch } from "./processes";
import { kitFolder, scratch } from "./support";
import { NODE_24, shell } from "./toolchain";

const { bin } = require("augmented/package.json");
const PATIENCE_MS = 150_000;
const script = (name) => documented(name)[name].replaceAll("npx ", "");
const words = (more = "") => `import { refinement } from "augmented";
declare global { interface String { shout(): string; readonly initial: string } }
export const Words = refinement(String, {
  shout(): string { return this + "!"; },
  get initial(): string { return this.charAt(0); },
  ${more}
});`;
const REFINES_TRIM = 'trim(): string { return "trimmed"; },';
const component = (name) => `import { Component, computed, input } from "@angular/core";
import { using } from "augmented";
import { Tieable } from "augmented/refinements/arrays/tie";
import { Words } from "@/words";
using(Tieable, Words);

@Component({ selector: "app-root", templateUrl: "./app.html", styleUrl: "./app.scss" })
export class App {
  readonly name = input(${name});
  readonly parts = computed(() => [this.name().shout(), this.name().initial, " t ".trim()].tie("-"));
}`;
const SOURCES = {
  "src/words.ts": words(),
  "src/app/app.ts": component('"ann"'),
  "src/app/app.html": '<output>{{ parts().join("") }}</output>',
  "src/app/app.scss": "$tone: rgb(1, 2, 3); output { color: $tone; }",
  "src/app/app.spec.ts": `import { TestBed } from "@angular/core/testing";
    import { using } from "augmented";
    import { Words } from "../words";
    import { App } from "./app";
    using(Words);
    it("renders", async () => {
      const fixture = TestBed.createComponent(App);
      await fixture.whenStable();
      console.log("<<" + fixture.nativeElement.textContent + ">>");
      expect(fixture.nativeElement.textContent).toContain("ann".shout());
    });`,
};

let cwd;
const sh = (line) => shell(line, cwd, NODE_24);
const edit = (file, change) =>
  writeFiles(cwd, { [file]: change(readFileSync(join(cwd, file), "utf8")) });

beforeAll(() => {
  cwd = scratch("angular", {}, "angular");
  sh("ng new shop --directory . --defaults --style scss --skip-install --skip-git");
  // The package is unpacked into the kit, so npm has not linked its command.
  const command = join(kitFolder("angular"), "node_modules/augmented", bin.augmented);
  writeFiles(cwd, { "node_modules/.bin/augmented": `#!/bin/sh\nexec node "${command}" "$@"` });
  chmodSync(join(cwd, "node_modules/.bin/augmented"), 0o755);
  // Or npm would give its scripts the older Node that it finds in a folder above.
  symlinkSync(NODE_24, join(cwd, "node_modules/.bin/node"));
  writeFiles(cwd, {
    ...documented("use-compiled.mjs"),
    ...documented("tsconfig.compiled.json"),
    ...documented("tsconfig.compiled.spec.json"),
  });
  sh(`set -e\n${script("angular-setup.sh")}`);
  for (const [name, folder] of [
    ["", "src"],
    [".compiled", "src-compiled"],
    [".compiled.spec", "src-compiled"],
  ]) {
    const paths = `"paths": { "@/*": ["./${folder}/*"] },`;
    edit(`tsconfig${name}.json`, (text) => text.replace('"compilerOptions": {', `$& ${paths}`));
  }
});
beforeEach(() => void writeFiles(cwd, SOURCES));

/** Runs the commands beside each other, for the length of `use`. */
async function beside(lines, use) {
  const running = [];
  try {
    for (const line of lines) running.push(await launch(line, cwd, NODE_24));
    await use(...running);
  } finally {
    await Promise.all(running.map((one) => one.stop()));
  }
}

async function expectPrinted(launched, text) {
  for (
    const end = Date.now() + PATIENCE_MS;
    Date.now() < end && !launched.hasExited();
    await setTimeout(100)
  )
    if (launched.output().includes(text)) break;
  expect(launched.output()).toContain(text);
}

test("npm run build makes a page that runs in Chromium", () => {
  expect(sh("npm run build")).not.toMatch(/warning/i);
  const server = "vite preview --outDir dist/shop/browser --host 127.0.0.1 --port PORT";
  expect(JSON.parse(sh(`node ${join(__dirname, "visit.mjs")} '${server}' 1`)).before).toEqual([
    "ann!-a-t",
  ]);
});

test("a file replacement that is generated after the set-up holds", () => {
  sh("ng generate environments");
  const environment = (name) => `export const environment = { name: "for ${name}" };`;
  writeFiles(cwd, {
    "src/environments/environment.ts": environment("production"),
    "src/environments/environment.development.ts": environment("development"),
    "src/app/app.ts": `import { environment } from "../environments/environment";\n${component("environment.name")}`,
  });
  sh("npm run build -- --configuration development");
  const bundle = readFileSync(join(cwd, "dist/shop/browser/main.js"), "utf8");
  expect(bundle.match(/(?<="for )(?:production|development)/g)).toEqual(["development"]);
});

test("npm run build fails on a type error, at its place in src", () => {
  writeFiles(cwd, { "src/app/app.html": "{{ parts().nothing }}" });
  expect(() => sh("npm run build")).toThrow(/src\/app\/app\.html[^]*nothing/);
});

test("an open page follows the edits under ng serve", () =>
  beside(
    [script("angular-watch.sh"), "npm start -- --host 127.0.0.1 --port PORT"],
    async (_, server) => {
      await server.listening();
      await beside([`node ${join(__dirname, "follow-page.mjs")} ${server.url}`], async (page) => {
        const after = (files, shown, where = page) => {
          where.forget();
          writeFiles(cwd, files);
          return expectPrinted(where, shown);
        };
        await expectPrinted(page, "<<ann!-a-t>> rgb(1, 2, 3)");
        await after({ "src/app/app.ts": component('"bob"') }, "<<bob!-b-t>>");
        await after({ "src/words.ts": words(REFINES_TRIM) }, "<<bob!-b-trimmed>>");
        await after({ "src/words.ts": words("{{") }, "words.ts:", server);
        await after({ "src/words.ts": words() }, "<<bob!-b-t>>");
        await after({ "src/app/app.scss": "output { color: rgb(4, 5, 6); }" }, "rgb(4, 5, 6)");
        await after({ "src/app/app.html": "<output>{{ parts().length }}</output>" }, "<<5>>");
        rmSync(join(cwd, "src/words.ts"));
        await after({}, 'resolve import "@/words"', server);
        await after({ ...SOURCES, "src/words.ts": words(REFINES_TRIM) }, "<<ann!-a-trimmed>>");
        // The docs say that this does not work.
        await after(
          { "src/app/app.html": "<output>{{ name().shout() }}</output>" },
          "shout is not a function",
        );
      });
    },
  ));

test("ng test passes, and follows an edit to a refinement", () =>
  beside([script("angular-watch.sh"), "npm test -- --watch"], async (_, tests) => {
    await expectPrinted(tests, "<<ann!-a-t>>");
    await expectPrinted(tests, "1 passed");
    tests.forget();
    writeFiles(cwd, { "src/words.ts": words(REFINES_TRIM) });
    await expectPrinted(tests, "<<ann!-a-trimmed>>");
  }));
