import "../../types/functions/pipe.js";
import { augment } from "../../src/core/augment.js";
import { Chainable } from "../../src/functions/pipe.js";

augment(Chainable);
