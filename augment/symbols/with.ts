import "../../types/symbols/with.js";
import { install } from "../../src/core/install.js";
import { Arguable } from "../../src/features/symbols/with.js";

install(Arguable);
