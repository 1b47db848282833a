import "../../types/arrays/tie.js";
import { augment } from "../../src/core/augment.js";
import { Tieable } from "../../src/arrays/tie.js";

augment(Tieable);
