import { createTransformer } from "./transformer.js";

/**
 * A jest transformer to use in place of ts-jest, with the same options.
 * @example export default { transform: { "\\.tsx?$": "augmented/jest" } };
 */
export default { createTransformer };
