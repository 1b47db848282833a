import { createTransformer } from "./transformer.js";

/**
 * A jest transformer to use in place of ts-jest, with the same options. The option `transformer`
 * names another to use instead, such as `"babel-jest"` or `["@swc/jest", options]`.
 * @example export default { transform: { "\\.tsx?$": "augmented/jest" } };
 */
export default { createTransformer };
