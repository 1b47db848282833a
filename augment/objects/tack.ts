import "../../types/objects/tack.js";
import { augment } from "../../src/core/augment.js";
import { Tackable } from "../../src/objects/tack.js";

augment(Tackable);
