import "../../types/objects/pick.js";
import { install } from "../../src/core/install.js";
import { Pickable } from "../../src/features/objects/pick.js";

install(Pickable);
