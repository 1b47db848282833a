import "../../types/objects/bound-method.js";
import { augment } from "../../src/core/augment.js";
import { Referable } from "../../src/objects/bound-method.js";

augment(Referable);
