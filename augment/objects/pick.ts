import "../../types/objects/pick.js";
import { augment } from "../../src/core/augment.js";
import { Pickable } from "../../src/objects/pick.js";

augment(Pickable);
