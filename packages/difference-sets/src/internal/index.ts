// What our own packages share. None of it is promised to users.

export {
  type ClaimOptions,
  circulantWeighingClaim,
  differenceSetClaim,
  relativeDifferenceSetClaim,
  signedDifferenceSetClaim,
} from "../certificates/claims.js";
export { piecewiseSolver } from "../equations/piecewise.js";
