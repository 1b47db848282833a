import "../../types/symbols/to-proc.js";
import { install } from "../../src/core/install.js";
import { Callable } from "../../src/features/symbols/to-proc.js";

install(Callable);
