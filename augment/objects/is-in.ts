import "../../types/objects/is-in.js";
import { augment } from "../../src/core/augment.js";
import { In } from "../../src/objects/is-in.js";

augment(In);
