// What our own packages share. None of it is promised to users.

export { homologyClaim, simplicialHomologyClaim, smithFormClaim } from "../certificates/claims.js";
export { addMultiple, dot } from "../reduction/doubles.js";
export { type Orthogonalised, reduceBasis } from "../reduction/floating.js";
