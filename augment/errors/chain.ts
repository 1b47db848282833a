import "../../types/errors/chain.js";
import { augment } from "../../src/core/augment.js";
import { Chain } from "../../src/errors/chain.js";

augment(Chain);
