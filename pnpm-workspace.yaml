packages:
  - packages/*
  - examples
  - test
allowBuilds:
  '@swc/core': false
  esbuild: false
  protobufjs: false
