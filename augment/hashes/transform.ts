import "../../types/hashes/transform.js";
import { augment } from "../../src/core/augment.js";
import { Transformable } from "../../src/hashes/transform.js";

augment(Transformable);
