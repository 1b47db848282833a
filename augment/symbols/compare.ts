import "../../types/symbols/compare.js";
import { install } from "../../src/core/install.js";
import { Comparing } from "../../src/features/symbols/compare.js";

install(Comparing);
