import "../../types/functions/rescues.js";
import { augment } from "../../src/core/augment.js";
import { Rescuable } from "../../src/functions/rescues.js";

augment(Rescuable);
