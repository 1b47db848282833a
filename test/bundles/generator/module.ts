/**
 * One file, as it is being written. A value in it is a refinement or a list, described by
 * `{ refinements, lists }`: all the refinements in it, and all the lists that it is or holds.
 */
export class Module {
  imports = [];
  statements = [];
  /** `isEager` says that the target has to have run before this file does. */
  edges = [];
  /** `{ code, value }` for its constants, and `{ name, path, value }` for its exports. */
  constants = [];
  exports = [];
  /** The refinements of its top-level `using`s so far, and of all its `using`s. */
  active = [];
  used = [];
  calledNames = new Set();
  hasComputedCall = false;

  constructor(name, program) {
    this.name = name;
    this.program = program;
    this.write(`log("${name} starts");`);
  }

  write(statement) {
    this.statements.push(statement);
  }

  /** The text, if the program is in TypeScript. */
  typed(text) {
    return this.program.extension === "ts" ? text : "";
  }

  fromPackage(name, specifier = "augmented") {
    const line = `import { ${name} } from "${specifier}";`;
    if (!this.imports.includes(line)) this.imports.push(line);
    return name;
  }

  link(target, clause, isEager) {
    this.imports.push(`${clause} "./${target.name}.js";`);
    this.edges.push({ target, isEager });
  }

  /** Imports what another file exports, and returns the expression for it. */
  take(target, { name, path }, isEager) {
    const { choose, fresh } = this.program;
    const local = fresh("imported");
    if (choose.percent(20)) {
      this.link(target, `import * as ${local} from`, isEager);
      return `${local}.${name}${path}`;
    }
    const binding = name === "default" ? local : `{ ${name} as ${local} }`;
    this.link(target, `import ${binding} from`, isEager);
    return local + path;
  }

  /** Gives an expression a name in this file, or an export, or both. */
  declare(prefix, code, value) {
    const { choose, fresh } = this.program;
    const name = fresh(prefix);
    const canBeDefault = !this.exports.some((one) => one.name === "default");
    const form = choose.weighted({ inPlace: 6, below: 2, default: +canBeDefault, private: 1 });
    if (form === "default") this.write(`export default ${code};`);
    else {
      this.write(`${form === "inPlace" ? "export " : ""}const ${name} = ${code};`);
      if (form === "below") this.write(`export { ${name} };`);
      this.constants.push({ code: name, value });
    }
    if (form !== "private")
      this.exports.push({ name: form === "default" ? form : name, path: "", value });
  }

  get text() {
    return [...this.imports, ...this.statements, `log("${this.name} ends");`, ""].join("\n");
  }
}
