// What our own packages share. None of it is promised to users.
export { hadamardWords } from "../codes/hadamard.js";
