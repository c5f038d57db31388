packages: [packages/*, examples/*, test, test/hosts/*, bench, scripts/long-passwords]
autoInstallPeers: false
allowBuilds: # Every native dependency ships its binary, so no install script needs to run.
  argon2: false
  bcrypt: false
  esbuild: false
  protobufjs: false
  unrs-resolver: false
  '@nestjs/core': false
  '@scarf/scarf': false
