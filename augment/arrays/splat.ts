import "../../types/arrays/splat.js";
import { install } from "../../src/core/install.js";
import { Splattable } from "../../src/arrays/splat.js";

install(Splattable);
