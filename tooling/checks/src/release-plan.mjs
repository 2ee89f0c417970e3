import getReleasePlan from "@changesets/get-release-plan";
import { root } from "../../config/packages.mjs";

/**
 * What `changeset status` reports: the pending changesets, and the versions that they lead to. Unlike
 * that command, this needs no `main` branch, and accepts a change that has no changeset.
 * @throws if a changeset is malformed, or names a package that does not exist.
 */
export const releasePlan = () => getReleasePlan(root);
