import { manifest as generated } from "#generated/manifest";
import type { Manifest } from "./schema.ts";

export const manifest = generated as Manifest;
