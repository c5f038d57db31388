// Users as other stacks left them, each hashed by the software named.
export const DEMO_USERS = [
  {
    username: 'aspnet',
    password: 'Kettle2239#indigo',
    source: 'ASP.NET Identity V3',
    hash: 'AQAAAAIAAAIiAAAAF0YE4GnrcyS8ehB8Q9cstAd8mPYF/VWAH42yOg3PMyGJ9JD+mTAV4J72ueRfamHVoCJ7mNJ+JIE7jC8lu930dLQ=',
  },
  {
    username: 'aspnet-v2',
    password: 'Indigo2404#velvet',
    source: 'ASP.NET Identity V2',
    hash: 'APss0mZ51QJN9ifS4B6ZJ+q5ACJGItH/TAH1SWSobnYkoDcGR085Mv8ncLPgkHLGhg==',
  },
  {
    username: 'php',
    password: 'Lantern-comet9601#',
    source: 'PHP, bcrypt',
    hash: '$2y$10$i0HhCvgtaN9kghjb83UuLevW3bF9Aa3Dm2bP1BEH5ufQ8s8GNaB1i',
  },
  {
    username: 'argon2i',
    password: 'Velvet-kettle-argon',
    source: 'PHP, Argon2i with 1 MiB',
    hash: '$argon2i$v=19$m=1024,t=2,p=2$NGNGSERndnVJY214Z1VmVQ$yi5bXOHuuHUptlBXtDvaEnX5+fwC1t2KoHv2kD4vdI0',
  },
] as const;

/** She set up an authenticator with the old app, which kept its key as ASP.NET does: in base32. */
export const TOTP_USER = {
  ...DEMO_USERS[0],
  username: 'aspnet-2fa',
  source: 'ASP.NET, with TOTP',
  key: 'MZ4XK3TBNRSXE5DPN5XGC3DUMVZGS43F',
} as const;
