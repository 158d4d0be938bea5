packages:
  - packages/*
  - plugins/*
  - apps/*

# These ship their binaries, so their build scripts are not needed.
allowBuilds:
  esbuild: false
  koffi: false

# pnpm refuses a release that is less than a day old unless it is listed here.
minimumReleaseAgeExclude:
  - zod@4.7.4

updateNotifier: false
