import "../../types/iterators/index-by.js";
import { augment } from "../../src/core/augment.js";
import { Indexing } from "../../src/iterators/index-by.js";

augment(Indexing);
