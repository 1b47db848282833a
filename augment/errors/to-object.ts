import "../../types/errors/to-object.js";
import { augment } from "../../src/core/augment.js";
import { Serializable } from "../../src/errors/to-object.js";

augment(Serializable);
