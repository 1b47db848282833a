import "../../types/hashes/transform.js";
import { install } from "../../src/core/install.js";
import { Transformable } from "../../src/features/hashes/transform.js";

install(Transformable);
