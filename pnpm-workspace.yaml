packages:
  - packages/*
allowBuilds:
  esbuild: true
  msgpackr-extract: false
