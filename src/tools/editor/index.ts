import type ts from "typescript";
import { check } from "../../checker/check.js";
import { isWarning, KINDS } from "../../checker/finding.js";
import { projectFor } from "../shared/oracle.js";
import { actionFor, detailsOf, sourceOf, withOffers } from "./completions.js";
import { offersAt } from "./offers.js";
import { twinsOf } from "./rename.js";

const FIRST_CODE = 99_101;
const CODES = KINDS.map((_, index) => FIRST_CODE + index);

/**
 * A plugin for TypeScript's language service, named in tsconfig.json.
 * @example { "compilerOptions": { "plugins": [{ "name": "augmented/editor" }] } }
 */
export default function augmented(modules: { typescript: object }): {
  create(info: object): object;
} {
  return {
    create: (info) => decorate(modules.typescript as typeof ts, info as ts.server.PluginCreateInfo),
  };
}

function decorate(
  typescript: typeof ts,
  { languageService: service, project }: ts.server.PluginCreateInfo,
): ts.LanguageService {
  const decorated = { ...service };
  const program = (): ts.Program => service.getProgram()!;
  const findingsIn = (file: string): ReturnType<typeof check> => check(projectFor(program()), file);

  /** Asks TypeScript first, and keeps its answer if anything goes wrong here. */
  function extend<Name extends keyof ts.LanguageService>(
    name: Name,
    add: ts.LanguageService[Name] extends (...args: infer Args) => infer Result
      ? (own: Result, ...args: Args) => Result
      : never,
  ): void {
    decorated[name] = ((...args: unknown[]): unknown => {
      const own: unknown = Reflect.apply(service[name] as () => unknown, service, args);
      try {
        return Reflect.apply(add, undefined, [own, ...args]);
      } catch (error) {
        if (error instanceof typescript.OperationCanceledException) throw error;
        project.projectService.logger.info(
          `augmented/editor failed in ${name}: ${(error as Error).stack}`,
        );
        return own;
      }
    }) as never;
  }

  extend("getSemanticDiagnostics", (own, fileName) => [
    ...own,
    ...findingsIn(fileName).map(({ kind, start, end, message }) => ({
      file: program().getSourceFile(fileName),
      start,
      length: end - start,
      messageText: `${message} (${kind})`,
      category: isWarning(kind)
        ? typescript.DiagnosticCategory.Warning
        : typescript.DiagnosticCategory.Error,
      code: CODES[KINDS.indexOf(kind)],
      source: "augmented",
    })),
  ]);

  extend("getSupportedCodeFixes", (own) => [...own, ...CODES.map(String)]);
  // The server asks for the supported codes without naming a project, so they are registered too.
  const { codefix } = typescript as { codefix?: { registerCodeFix(fix: object): void } };
  if (!typescript.getSupportedCodeFixes().includes(`${FIRST_CODE}`))
    codefix?.registerCodeFix({ errorCodes: CODES, getCodeActions: () => undefined });

  extend("getCodeFixesAtPosition", (own, fileName, start, end, codes) => [
    ...own,
    ...findingsIn(fileName).flatMap(({ kind, fix, ...at }) =>
      fix && at.start <= end && start <= at.end && codes.includes(CODES[KINDS.indexOf(kind)])
        ? [{ ...actionFor(fix, fileName), fixName: kind }]
        : [],
    ),
  ]);

  extend("getCompletionsAtPosition", (own, fileName, position) =>
    withOffers(own, offersAt(typescript, program(), fileName, position)),
  );

  extend("getCompletionEntryDetails", (own, fileName, position, name, _format, source) => {
    const offers = source?.startsWith("augmented:")
      ? offersAt(typescript, program(), fileName, position)
      : [];
    const offer = offers.find((one) => one.name === name && sourceOf(one) === source);
    return offer ? detailsOf(offer, program().getTypeChecker(), fileName) : own;
  });

  extend("findRenameLocations", (own, _file, _position, ...rest) => {
    const places = (own ?? []).map(({ fileName, textSpan }) => ({
      file: fileName,
      position: textSpan.start,
    }));
    const twins = twinsOf(projectFor(program()), places).flatMap(
      ({ file, position }) => service.findRenameLocations(file, position, ...rest) ?? [],
    );
    return (
      own && [
        ...new Map(
          [...own, ...twins].map((one) => [`${one.fileName}:${one.textSpan.start}`, one]),
        ).values(),
      ]
    );
  });

  return decorated;
}
