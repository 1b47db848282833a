import "../../types/objects/tap.js";
import { augment } from "../../src/core/augment.js";
import { Tappable } from "../../src/objects/tap.js";

augment(Tappable);
