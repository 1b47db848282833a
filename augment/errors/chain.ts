import "../../types/errors/chain.js";
import { install } from "../../src/core/install.js";
import { Chain } from "../../src/features/errors/chain.js";

install(Chain);
