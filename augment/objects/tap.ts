import "../../types/objects/tap.js";
import { install } from "../../src/core/install.js";
import { Tappable } from "../../src/features/objects/tap.js";

install(Tappable);
