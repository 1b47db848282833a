import "../../types/errors/detailed.js";
import { install } from "../../src/core/install.js";
import { Detailed } from "../../src/features/errors/detailed.js";

install(Detailed);
