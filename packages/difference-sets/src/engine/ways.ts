// The ways in which a route may take one step. They compete as steps to different subgroups do.
import type { Budget } from "@algebraic-designs/core";
import { type FiniteGroup, isNormal } from "@algebraic-designs/finite-groups";
import { layerOf } from "../basics/layer.js";
import { chooseBlocks } from "../lifters/blocks.js";
import { MeetingLifter } from "../lifters/meeting-lifter.js";
import type { Subgroup } from "./subgroup-classes.js";
import { type Job, Tower } from "./tower.js";

/** For each way, what makes its tower of one step. */
export type Towers = (coarse: Subgroup, fine: Subgroup) => ((budget: Budget) => Tower)[];

/** Most steps are given up, so their characters get only this many steps. */
const LISTING = 1e8;
/** The most integers in the parts of one of three blocks. */
const CAPACITY = 1 << 26;

export function usualTowers(group: FiniteGroup, job: Job): Towers {
  return (...series) =>
    [job, ...byThreeBlocks(group, job, ...series)].map(
      (way) => (budget) => new Tower(group, { listing: LISTING, ...way, series }, budget),
    );
}

/**
 * Meeting prefers four blocks, whose lists are short. In a last step of order 3, three mirrored blocks
 * can be far quicker, as their keys leave few parts to put together.
 */
function byThreeBlocks(group: FiniteGroup, job: Job, above: Subgroup, below: Subgroup): Job[] {
  if (below.length > 1 || above.length !== 3 || !isNormal(group, above)) return [];
  const [coarse, fine] = [above, below].map((N) => layerOf(group, N, job.equation));
  const three = chooseBlocks(coarse, fine, [3]);
  if (!three?.mirrored || chooseBlocks(coarse, fine)?.blocks.length === 3) return [];
  const lifter: Job["lifter"] = (_coarse, _fine, symmetries) =>
    new MeetingLifter(coarse, fine, symmetries, three, true, CAPACITY);
  return [{ ...job, lifter }];
}
