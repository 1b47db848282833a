import "../../types/errors/detailed.js";
import { install } from "../../src/core/install.js";
import { Detailed } from "../../src/errors/detailed.js";

install(Detailed);
