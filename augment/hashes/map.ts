import "../../types/hashes/map.js";
import { augment } from "../../src/core/augment.js";
import { Mappable } from "../../src/hashes/map.js";

augment(Mappable);
