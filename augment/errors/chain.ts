import "../../types/errors/chain.js";
import { install } from "../../src/core/install.js";
import { Chain } from "../../src/errors/chain.js";

install(Chain);
