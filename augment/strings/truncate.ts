import "../../types/strings/truncate.js";
import { install } from "../../src/core/install.js";
import { Truncatable } from "../../src/features/strings/truncate.js";

install(Truncatable);
