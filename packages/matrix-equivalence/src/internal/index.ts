// What our own packages share. None of it is promised to users.
export {
  type Grid,
  readGrid,
  rowsOf,
  transposeGrid,
  writeGrid,
} from "../basics/matrix.js";
export { Symmetries } from "../basics/symmetries.js";
export { identityOn } from "../basics/transform.js";
export { type CheckedGraph, headsOf, readGraph } from "../graphs/input.js";
export { labelGraph } from "../graphs/labelling.js";
export { designForm } from "../matrices/labelling.js";
export type { Colouring, Leaf } from "../search/colouring.js";
export { searchTree } from "../search/tree.js";
