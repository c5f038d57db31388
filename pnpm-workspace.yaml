packages:
  [
    packages/*,
    examples/*,
    test,
    test/hosts/*,
    test/jest-app,
    test/orms,
    test/orms/prisma*,
    bench,
    scripts/long-passwords,
  ]
autoInstallPeers: false
confirmModulesPurge: false
# These belong to test/, so that neither `npm start` nor an install from git fetches them, but are used from the root.
publicHoistPattern: [fast-check, mssql, oxlint, oxlint-tsgolint, prettier, tarn, tedious, vitest]
# node-mssql also accepts tedious 20, which needs Node 22.
overrides:
  mssql@12>tedious: ^19.2.2
allowBuilds: # Every native dependency ships its binary, so no install script needs to run.
  argon2: false
  bcrypt: false
  esbuild: false
  prisma: false
  protobufjs: false
  unrs-resolver: false
  '@nestjs/core': false
  '@prisma/client': false
  '@prisma/engines': false
  '@scarf/scarf': false
