import "../../types/objects/bound-method.js";
import { install } from "../../src/core/install.js";
import { Referable } from "../../src/features/objects/bound-method.js";

install(Referable);
