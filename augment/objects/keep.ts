import "../../types/objects/keep.js";
import { augment } from "../../src/core/augment.js";
import { Iffy } from "../../src/objects/keep.js";

augment(Iffy);
