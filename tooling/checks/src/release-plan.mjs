import { fileURLToPath } from "node:url";
import getReleasePlan from "@changesets/get-release-plan";

/**
 * What `changeset status` reports: the pending changesets, and the versions that they lead to. Unlike
 * that command, this needs no `main` branch, and accepts a change that has no changeset.
 * @throws if a changeset is malformed, or names a package that does not exist.
 */
export const releasePlan = () =>
  getReleasePlan(fileURLToPath(new URL("../../..", import.meta.url)));
