import "../../types/arrays/splat.js";
import { install } from "../../src/core/install.js";
import { Splattable } from "../../src/features/arrays/splat.js";

install(Splattable);
