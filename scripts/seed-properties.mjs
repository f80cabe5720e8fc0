import fc from "fast-check";

fc.configureGlobal({ seed: 2019, numRuns: 60 });
