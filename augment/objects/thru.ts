import "../../types/objects/thru.js";
import { augment } from "../../src/core/augment.js";
import { Thru } from "../../src/objects/thru.js";

augment(Thru);
