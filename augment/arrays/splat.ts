import "../../types/arrays/splat.js";
import { augment } from "../../src/core/augment.js";
import { Splattable } from "../../src/arrays/splat.js";

augment(Splattable);
