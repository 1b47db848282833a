import "../../types/errors/to-object.js";
import { install } from "../../src/core/install.js";
import { Serializable } from "../../src/features/errors/to-object.js";

install(Serializable);
