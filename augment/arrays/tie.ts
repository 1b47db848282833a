import "../../types/arrays/tie.js";
import { install } from "../../src/core/install.js";
import { Tieable } from "../../src/features/arrays/tie.js";

install(Tieable);
