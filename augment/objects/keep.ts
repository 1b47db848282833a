import "../../types/objects/keep.js";
import { install } from "../../src/core/install.js";
import { Iffy } from "../../src/features/objects/keep.js";

install(Iffy);
