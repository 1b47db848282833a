import "../../types/hashes/transform.js";
import { install } from "../../src/core/install.js";
import { Transformable } from "../../src/hashes/transform.js";

install(Transformable);
