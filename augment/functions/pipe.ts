import "../../types/functions/pipe.js";
import { install } from "../../src/core/install.js";
import { Chainable } from "../../src/features/functions/pipe.js";

install(Chainable);
