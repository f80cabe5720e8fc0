// The searches that the worker threads of algdes can run.
export { differenceSetSearch } from "@algebraic-designs/difference-sets";
