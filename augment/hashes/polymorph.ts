import "../../types/hashes/polymorph.js";
import { augment } from "../../src/core/augment.js";
import { Polymorphable } from "../../src/hashes/polymorph.js";

augment(Polymorphable);
