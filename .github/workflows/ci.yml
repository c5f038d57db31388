name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    # .ci/run installs its servers and its browser from Debian's packages.
    container:
      image: node:${{ matrix.node }}-bookworm
      options: --init
    services:
      mongo:
        image: mongo:8.0
      mssql:
        image: mcr.microsoft.com/mssql/server:2022-latest
        env:
          ACCEPT_EULA: 'Y'
          MSSQL_SA_PASSWORD: For-tests-only-1
        options: >-
          --health-cmd "/opt/mssql-tools18/bin/sqlcmd -C -U sa -P For-tests-only-1 -b
          -Q \"if db_id('saltcellar') is null create database saltcellar\""
          --health-interval 5s --health-retries 30
    env:
      TEST_MONGO_URL: mongodb://mongo:27017
      TEST_MSSQL_URL: mssql://sa:For-tests-only-1@mssql:1433/saltcellar?TrustServerCertificate=true
    steps:
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: mamba-org/setup-micromamba@v2 # For Django, which comes from conda-forge.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The tests of the last release are read from the history.
      - run: bash .ci/run
