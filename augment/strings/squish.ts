import "../../types/strings/squish.js";
import { install } from "../../src/core/install.js";
import { Squish } from "../../src/features/strings/squish.js";

install(Squish);
