// A program of TypeScript 5 or 6, in a language service.
import { dirname } from "node:path";
import type ts from "typescript";
import type { Project } from "../../checker/project.js";
import { configErrorOf } from "../shared/config-error.js";
import { LOOSE_OPTIONS } from "../shared/loose-options.js";
import { projectFor } from "../shared/oracle.js";
import { Disk } from "./disk.js";
import type { Unsaved } from "./documents.js";
import { changedBetween, type Listing, type Program, type Root } from "./program.js";

interface Running {
  readonly service: ts.LanguageService;
  /** It holds the parsed files, which outlast a reload. */
  readonly registry: ts.DocumentRegistry;
  isStale: boolean;
}

export class ClassicProgram implements Program {
  readonly disk = new Disk();
  private readonly configs = new Map<string, ts.ParsedCommandLine>();
  private listed: Listing | undefined;
  private running: Running | undefined;
  private unsaved: Unsaved = new Map();
  private version = 0;

  constructor(
    private readonly typescript: typeof ts,
    private readonly root: Root,
  ) {}

  listing(): Listing {
    const { typescript } = this;
    const parsed = this.parsed();
    return (this.listed ??= {
      errors: typescript
        .getConfigFileParsingDiagnostics(parsed)
        .map((one) => configErrorOf(typescript, one)),
      files: new Set(parsed.fileNames),
      references: parsed.projectReferences?.map(typescript.resolveProjectReferencePath) ?? [],
    });
  }

  projectWith(unsaved: Unsaved): Project {
    if (changedBetween(this.unsaved, unsaved).length > 0) this.version++;
    this.unsaved = unsaved;
    const old = this.running;
    if (old && !old.isStale) return projectFor(this.typescript, old.service.getProgram()!);

    // A service keeps what its imports have led to, so only a new one finds a new file.
    const { createDocumentRegistry, createLanguageService, sys } = this.typescript;
    const registry = old?.registry ?? createDocumentRegistry(sys.useCaseSensitiveFileNames);
    const service = createLanguageService(this.host(), registry);
    const program = service.getProgram()!;
    this.running = { service, registry, isStale: false };
    old?.service.dispose();
    return projectFor(this.typescript, program);
  }

  reread(): void {
    this.version++;
  }

  reload(): void {
    this.configs.clear();
    this.listed = undefined;
    if (this.running) this.running.isStale = true;
  }

  rest(): void {
    this.running = undefined;
  }

  hasDied(): boolean {
    return false;
  }

  private parsed(): ts.ParsedCommandLine {
    if ("config" in this.root) return this.parse(this.root.config);
    const { options } = this.typescript.convertCompilerOptionsFromJson(LOOSE_OPTIONS, "");
    return { options, fileNames: [this.root.file], errors: [] };
  }

  private parse(config: string): ts.ParsedCommandLine {
    if (!this.configs.has(config)) {
      const errors: ts.Diagnostic[] = [];
      const parsed = this.typescript.getParsedCommandLineOfConfigFile(config, undefined, {
        ...this.system(),
        useCaseSensitiveFileNames: this.typescript.sys.useCaseSensitiveFileNames,
        onUnRecoverableConfigFileDiagnostic: (error) => errors.push(error),
      });
      this.configs.set(config, parsed ?? { options: {}, fileNames: [], errors });
    }
    return this.configs.get(config)!;
  }

  private host(): ts.LanguageServiceHost {
    const { typescript, disk } = this;
    const { options, fileNames, projectReferences } = this.parsed();
    const textOf = (file: string): string | undefined => this.unsaved.get(file) ?? disk.read(file);
    const host: ts.LanguageServiceHost = {
      ...this.system(),
      useCaseSensitiveFileNames: () => typescript.sys.useCaseSensitiveFileNames,
      getProjectVersion: () => String(this.version),
      getCompilationSettings: () => options,
      getScriptFileNames: () => fileNames,
      getProjectReferences: () => projectReferences,
      getDefaultLibFileName: typescript.getDefaultLibFilePath,
      // A text is its own version, so opening, saving or closing a file parses nothing.
      getScriptVersion: (file) => textOf(file) ?? "",
      getScriptSnapshot(file) {
        const text = textOf(file);
        return text === undefined ? undefined : typescript.ScriptSnapshot.fromString(text);
      },
    };
    return Object.assign(host, {
      // As in an editor, a referenced project is read from its source, and need not have been built.
      useSourceOfProjectReferenceRedirect: () => true,
      getParsedCommandLine: (config: string) =>
        disk.isFile(config) ? this.parse(config) : undefined,
    });
  }

  private system(): Pick<ts.System, (typeof ASKED)[number] | Answered> {
    const { disk, root } = this;
    const { sys } = this.typescript;
    const remembered = ASKED.map((name) => [
      name,
      (...args: unknown[]) =>
        disk.remember(JSON.stringify([name, args]), () => Reflect.apply(sys[name]!, sys, args)),
    ]);
    return {
      ...Object.fromEntries(remembered),
      readFile: (file) => disk.read(file),
      fileExists: (file) => disk.isFile(file),
      directoryExists: (folder) => disk.isFolder(folder),
      getCurrentDirectory: () => dirname("config" in root ? root.config : root.file),
    };
  }
}

/** TypeScript's own system answers these. */
const ASKED = ["readDirectory", "getDirectories", "realpath"] as const;
type Answered = "readFile" | "fileExists" | "directoryExists" | "getCurrentDirectory";
