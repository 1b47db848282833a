import { pack } from "../../scripts/pack.mjs";

// Before any test starts, since some versions of npm rebuild dist/ while they pack.
export default function setUp() {
  process.env.TARBALL = pack();
}
