import "../../types/hashes/map.js";
import { install } from "../../src/core/install.js";
import { Mappable } from "../../src/features/hashes/map.js";

install(Mappable);
