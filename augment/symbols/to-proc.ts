import "../../types/symbols/to-proc.js";
import { augment } from "../../src/core/augment.js";
import { Callable } from "../../src/symbols/to-proc.js";

augment(Callable);
