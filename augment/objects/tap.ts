import "../../types/objects/tap.js";
import { install } from "../../src/core/install.js";
import { Tappable } from "../../src/objects/tap.js";

install(Tappable);
