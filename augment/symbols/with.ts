import "../../types/symbols/with.js";
import { augment } from "../../src/core/augment.js";
import { Arguable } from "../../src/symbols/with.js";

augment(Arguable);
