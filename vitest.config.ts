import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 600_000,
    projects: [
      { extends: true, test: { name: "unit", isolate: false, unstubEnvs: true, include: ["test/unit/**/*.test.ts"] } },
      { extends: true, test: { name: "hosts", include: ["test/hosts/**/*.test.ts"] } },
    ],
  },
});
