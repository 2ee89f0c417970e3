packages:
  - packages/*
  - apps/*
  - tooling/*

# The tools of tooling/config, for every package to use. As dependencies of the root package, npm
# would fetch them all a second time in each install from git.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@types/node"
  - "esbuild"
  - "fast-check"
  - "tsup"
  - "turbo"
  - "typescript"
  - "vite"
  - "vitest"

allowBuilds:
  esbuild: true

saveExact: true
