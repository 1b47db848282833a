import "../../types/errors/detailed.js";
import { augment } from "../../src/core/augment.js";
import { Detailed } from "../../src/errors/detailed.js";

augment(Detailed);
