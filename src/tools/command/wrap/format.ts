// The file is tidy as it is. A project that has Prettier gets it in its own style.
import { dirname, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { lookUp } from "../../shared/lookup.js";

interface Prettier {
  resolveConfig(file: string, options: object): Promise<object | null>;
  format(text: string, options: object): Promise<string> | string;
}

export async function formatted(text: string, file: string): Promise<string> {
  const conditionNames = ["node", "import"];
  const entry = lookUp("prettier", dirname(file), { conditionNames, extensions: [".js"] });
  if (!entry) return text;
  try {
    const loaded = await import(pathToFileURL(entry).href);
    const prettier: Prettier = loaded.default ?? loaded;
    const options = await prettier.resolveConfig(file, { editorconfig: true });
    return await prettier.format(text, { ...options, filepath: file });
  } catch (error) {
    const [cause] = (error as Error).message.split("\n");
    console.warn(`augmented: warning: Prettier did not format ${relative("", file)}: ${cause}`);
    return text;
  }
}
