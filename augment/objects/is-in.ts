import "../../types/objects/is-in.js";
import { install } from "../../src/core/install.js";
import { In } from "../../src/features/objects/is-in.js";

install(In);
