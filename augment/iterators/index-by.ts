import "../../types/iterators/index-by.js";
import { install } from "../../src/core/install.js";
import { Indexing } from "../../src/features/iterators/index-by.js";

install(Indexing);
