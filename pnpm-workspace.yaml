packages:
  - packages/*
  - apps/*
  - tooling/*

allowBuilds:
  esbuild: true

saveExact: true
