import "../../types/strings/blank.js";
import { augment } from "../../src/core/augment.js";
import { Blank } from "../../src/strings/blank.js";

augment(Blank);
