export { clearBuckets, fillBuckets, probe } from "./collisions";
export { add, addToAll, setLayout } from "./planes";
export { tallyCosets } from "./tally";
export { tallySpectra } from "./walsh";
