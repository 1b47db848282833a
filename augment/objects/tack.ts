import "../../types/objects/tack.js";
import { install } from "../../src/core/install.js";
import { Tackable } from "../../src/features/objects/tack.js";

install(Tackable);
