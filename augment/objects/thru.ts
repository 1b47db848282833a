import "../../types/objects/thru.js";
import { install } from "../../src/core/install.js";
import { Thru } from "../../src/features/objects/thru.js";

install(Thru);
