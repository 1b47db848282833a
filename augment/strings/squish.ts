import "../../types/strings/squish.js";
import { augment } from "../../src/core/augment.js";
import { Squish } from "../../src/strings/squish.js";

augment(Squish);
