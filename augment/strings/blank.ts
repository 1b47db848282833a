import "../../types/strings/blank.js";
import { install } from "../../src/core/install.js";
import { Blank } from "../../src/features/strings/blank.js";

install(Blank);
