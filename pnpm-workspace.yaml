packages:
  - packages/*
  - tooling/*
  - examples

# Our packages name each other by plain version ranges, so that their tarballs install anywhere.
linkWorkspacePackages: true

allowBuilds:
  esbuild: false
