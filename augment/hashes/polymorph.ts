import "../../types/hashes/polymorph.js";
import { install } from "../../src/core/install.js";
import { Polymorphable } from "../../src/features/hashes/polymorph.js";

install(Polymorphable);
