// The tuned constants. None of them changes a classification, only its time. Most do change the tasks
// or the steps that they count, and so a new value needs a new version of the searches.
//
// Each names the job on which `bench/cutoffs.ts` times it beside a lower and a higher value. The times
// are in `bench/cutoffs.csv`.

// The plan and the series

/** Up to this order, equations without negative coefficients get the plain plan. [orders 70–105] */
export const PLAIN_ORDER = 100;
/** In a quotient above this order, no chain of other subgroups is sought. [long steps] */
export const CHAIN_ORDER = 256;
/** Nor is one sought among more subgroups than this. [long steps] */
export const CHAIN_SUBGROUPS = 1500;
/** Above this order, the subgroups can be too many to list for routes. [scouts] */
export const ROUTE_ORDER = 256;

// The traits of a step

/** In a layer of at most this order, backtracking needs no help. [orders 17–63] */
export const SMALL_LAYER = 12;
/** Up to this order, halving alone is quick for sets. [rivals] */
export const SMALL_HALVING = 64;
/** All choices of this many signs are quick to list. [relative] */
export const FEW_SIGNS = 20;
/** With more new classes of characters, a step of order 2 is left to halving. [circulants] */
export const FEW_CHARACTERS = 12;
/** Backtracking over a multiplier's orbits is quick up to this many bits. [abelian] */
export const FEW_BITS = 32;

// Characters

/** They take the cube of the order to set up, so this is the most. [abelian] */
export const CHARACTER_ORDER = 1024;
/** The most steps for listing the values of one character. [abelian] */
export const LISTING = 2e10;
/** The list is given up in a lattice of a greater rank. [abelian] */
export const MAX_RANK = 40;
/** It is also given up at this length. [circulants] */
export const MAX_VALUES = 65_536;
/** So many lists are kept for later steps. [circulants] */
export const REMEMBERED_LISTS = 32;
/** Past about so many values, the congruences are rotated in their place. [circulants] */
export const MAX_SORTED = 8192;
/** The most quotients in which the bounds are asked after one character. [circulants] */
export const MAX_QUOTIENTS = 4;

// Cyclic groups

/** Up to this rank, a lattice of values is searched without a second field descent. [gluing] */
export const SMALL_RANK = 8;
/** Past this rank, it is given up. [gluing] */
export const MAX_WEIL_RANK = 64;
/** Times the cube of the rank, the branches of a sphere that cost as much as a choice of ideals. [gluing] */
export const SPLITTING = 16;
/** The most traces in the list of one character's values. [gluing] */
export const MAX_TRACES = 2 ** 24;
/** The steps in the group itself, for each step in a quotient. [gluing] */
export const QUOTIENT_DOUBT = 8;
/** Up to this order, the refinement is tried before gluing. [circulants] */
export const REFINING_ORDER = 150;
/** The steps of gluing, before the other attempts. [gluing] */
export const GLUING_QUOTA = 1e9;
/** Its steps after those, before the whole search. [gluing] */
export const LONG_GLUING_QUOTA = 1e10;

// Meeting

/** Past this order, a block has too many parts and a large character table. [relative] */
export const MAX_BLOCK_SIZE = 256;
/** The most integers in the parts of one block. [meeting] */
export const BLOCK_CAPACITY = 2 ** 24;
/** The same in a route's step by three blocks. [existence] */
export const THREE_BLOCK_CAPACITY = 2 ** 26;
/** The most sums of two profiles in one list, with over four blocks. [meeting] */
export const MAX_PAIRS = 2 ** 22;
/** With this many choices of parts, the symmetries of the sum itself pay. [meeting] */
export const MANY_CHOICES = 1e6;
/** A profile with more parts is listed again, which bounds the work of a match. [meeting] */
export const MAX_PARTS_PER_PROFILE = 16;
/** A table of about this many sums stays in the processor's cache. [meeting] */
export const TABLE_SIZE = 8192;
/** So many hashes are looked up together, so that the processor waits once. [Frobenius] */
export const LOOK_UPS = 1024;

// The other lifters

/** The most symmetries that backtracking lists. Fewer are sound, only weaker. [orders 17–63] */
export const MAX_SYMMETRIES = 2048;
/** From about this many branches, a lattice is searched piece by piece. [long steps] */
export const MANY_BRANCHES = 1e4;
/** With more unknowns to run through, thirding looks for better ones. [order 243] */
export const FEW_GUESSES = 9;
/** If its guesses leave more unknowns free, it eliminates again. [order 243] */
export const FEW_FREE = 3;
/** A step stops remembering orbits when they fill this many keys. [order 64] */
export const REMEMBERED_KEYS = 2 ** 20;

// Races

/** Steps are counted in lots of this size, as each count takes time. [order 64] */
export const GRAIN = 4096;
/** The steps that a lifter has for a sum before its rivals start. [rivals] */
export const FAVOURITE_QUOTA = 1e6;
/** Their quotas grow by this factor. [rivals] */
export const RIVAL_GROWTH = 5;
/** Within these steps, the usual series needs no help from routes. [scouts] */
export const USUAL_QUOTA = 2e7;
/** The steps of all routes together, before a classification. [scouts] */
export const SCOUT_QUOTA = 2e8;
/** The quota of a route's step grows by this factor. [existence] */
export const ROUTE_GROWTH = 3;
/** Most of their steps are given up, so their characters get only these steps. [existence] */
export const ROUTE_LISTING = 1e8;
/** Times the square of the index, about the steps of a first lift. [existence] */
export const FIRST_LIFT = 300;
/** Times the same square, about the least steps of any lift. [existence] */
export const LEAST_LIFT = 20;
/** How much less a step promises once it was late, or its layer has a solution. [existence] */
export const DOUBT = 5;
/** The steps of the routes before any symmetry is assumed. [existence] */
export const HEAD_START = 1e8;
/** Their steps after that, for each step of the search in depth. [symmetries] */
export const ROUTE_SHARE = 3;

// Attempts at one solution

/** The steps of the search that comes before the constructions. [constructions] */
export const GLANCE = 2e7;
/** How many pairs of subgroups of each two orders are tried for a product. [constructions] */
export const TRIALS = 12;
/** The steps of the search for the subgroups that give a 2-group a set. */
export const TWO_GROUP_QUOTA = 2e8;
/** From this order on, a 2-group gets that search before a glance, which then finds little. */
export const TWO_GROUP_ORDER = 256;
/** The steps in depth that a search for one set takes as one task, which a stop loses. */
export const FIRST_SET_QUOTA = 5e9;
/** The steps of a search in depth, before the whole search. [circulants] */
export const QUICK = 2e8;
/** The steps of the search for one factor of a circulant. [circulants] */
export const FACTOR_QUOTA = 1e7;
/** How many automorphisms are drawn, to be assumed as symmetries. [symmetries] */
export const DRAWS = 60;
/** The steps for one of them. [symmetries] */
export const SYMMETRY_QUOTA = 3e7;
/** The steps for all of them. [symmetries] */
export const SYMMETRIES_QUOTA = 6e8;
/** How many chains of subgroups are drawn, for sets made of hyperplanes. [hyperplanes] */
export const CHAINS = 6;
/** How many of their members are tried. [hyperplanes] */
export const MAX_SUBGROUPS = 4;
/** The greatest index of one that is not normal. [hyperplanes] */
export const MAX_COSETS = 64;
/** The steps for listing the sums of one subgroup. [hyperplanes] */
export const SUMS_QUOTA = 5e7;
/** The most of those sums that are kept. [hyperplanes] */
export const MAX_SUMS = 32;
/** The moves for each coset in the first round of annealing. Rounds double. [hyperplanes] */
export const FIRST_MOVES = 100;
/** The steps of all the annealing. [hyperplanes] */
export const ANNEALING_QUOTA = 3e8;

// Tasks

/** The steps that a task spends on its final layer. [order 64] */
export const FINAL_QUOTA = 4e7;
/** Those on an earlier one. Tasks that part early repeat some work. [designs] */
export const EARLY_QUOTA = 1e9;
/** The most tasks that one task hands back from a layer. [order 96] */
export const MAX_BATCHES = 64;
/** A step of a single job is cut into about so many tasks. [order 64] */
export const TASKS_PER_STEP = 256;
/** Each has at most so many sums. [order 64] */
export const MAX_SUMS_PER_TASK = 1024;
/** A task takes sets until their incidence matrices have so many entries. [designs] */
export const ENTRIES_PER_TASK = 2 ** 22;
