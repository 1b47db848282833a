import "../../types/arrays/tie.js";
import { install } from "../../src/core/install.js";
import { Tieable } from "../../src/arrays/tie.js";

install(Tieable);
