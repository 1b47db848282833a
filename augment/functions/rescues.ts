import "../../types/functions/rescues.js";
import { install } from "../../src/core/install.js";
import { Rescuable } from "../../src/features/functions/rescues.js";

install(Rescuable);
