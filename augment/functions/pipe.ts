import "../../types/functions/pipe.js";
import { install } from "../../src/core/install.js";
import { Chainable } from "../../src/functions/pipe.js";

install(Chainable);
