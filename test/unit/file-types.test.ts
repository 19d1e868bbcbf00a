import { expect, test } from "vitest";
import { isAccepted, mayBeAccepted } from "../../controllers/support/files/file-rules.ts";

test.each([
  ["text/csv", "a.csv", "application/vnd.ms-excel"],
  ["text/csv", "a.CSV", ""],
  ["text/csv", "a.csv", "text/plain"],
  ["text/csv", "a.csv", "text/comma-separated-values"],
  ["image/*", "IMG_1.HEIC", ""],
  ["image/jpeg", "a.jpg", "application/octet-stream"],
  ["video/*", "a.mov", ""],
  ["audio/mpeg", "a.mp3", "audio/mp3"],
  ["application/zip", "a.zip", "application/x-zip-compressed"],
  ["application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "a.xlsx", ""],
  ["model/*", "chair.glb", ""],
])("%s takes %s of the type %j, and does not warn while it is dragged", (accept, name, type) => {
  expect([isAccepted({ name, type }, accept), mayBeAccepted(type, accept)]).toEqual([true, true]);
});

test.each([
  ["text/csv", "a.xls", "application/vnd.ms-excel"],
  ["text/csv", "csv", ""],
  ["image/*", "a.png.exe", ""],
  ["image/*", "a.png", "application/pdf"],
  ["audio/*", "a.mp4", ""],
])("%s refuses %s of the type %j", (accept, name, type) => expect(isAccepted({ name, type }, accept)).toBe(false));
