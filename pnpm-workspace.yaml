packages:
  - packages/*
  - tooling/*
  - examples

# Our packages name each other by plain version ranges, so that their tarballs install anywhere.
linkWorkspacePackages: true

allowBuilds:
  esbuild: false

# The root names them by `file:`, for npm install from git. Here that would load core twice.
overrides:
  "aeon>@aeon/condor": "workspace:*"
  "aeon>@aeon/core": "workspace:*"
  "aeon>@aeon/eso": "workspace:*"
  "aeon>@aeon/gemini": "workspace:*"
  "aeon>@aeon/horizons": "workspace:*"
  "aeon>@aeon/lco": "workspace:*"
  "aeon>@aeon/lt": "workspace:*"
  "aeon>@aeon/neofixer": "workspace:*"
  "aeon>@aeon/ocs": "workspace:*"
  "aeon>@aeon/saao": "workspace:*"
  "aeon>@aeon/salt": "workspace:*"
  "aeon>@aeon/sesame": "workspace:*"
  "aeon>@aeon/sky": "workspace:*"
  "aeon>@aeon/spice": "workspace:*"
  "aeon>@aeon/spice-mk": "workspace:*"
  "aeon>@aeon/ssc": "workspace:*"
  "aeon>@aeon/swift": "workspace:*"
  "aeon>@aeon/tns": "workspace:*"
  "aeon>@aeon/usno": "workspace:*"
  "aeon>@aeon/wgc": "workspace:*"
  # Later versions ask for Node 22.
  "knip>strip-json-comments": 5.0.3
