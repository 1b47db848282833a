import "../../types/objects/keep.js";
import { install } from "../../src/core/install.js";
import { Iffy } from "../../src/objects/keep.js";

install(Iffy);
