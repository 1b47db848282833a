import "../../types/strings/truncate.js";
import { augment } from "../../src/core/augment.js";
import { Truncatable } from "../../src/strings/truncate.js";

augment(Truncatable);
