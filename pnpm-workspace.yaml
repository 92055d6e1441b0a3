# The root is not listed: turbo would call the root scripts, which call turbo.
packages:
  - packages/*
  - apps/*

confirmModulesPurge: false
updateNotifier: false
# No dependency needs an install script, and the root's `prepare` is for installs from a git URL.
ignoreScripts: true
