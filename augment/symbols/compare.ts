import "../../types/symbols/compare.js";
import { augment } from "../../src/core/augment.js";
import { Comparing } from "../../src/symbols/compare.js";

augment(Comparing);
