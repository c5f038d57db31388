# Installs what the tests talk to, starts any server that is not running, and exports their URLs.
# A URL that is already set is used as it is.

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
has() { command -v "$1" >/dev/null; }

wait_for() {
  for _ in $(seq 60); do
    if "$@" >/dev/null 2>&1; then return; fi
    sleep 1
  done
  echo "No answer from: $*" >&2
  return 1
}

missing=()
has git || missing+=(git)
has curl || missing+=(curl)
has chromium || [ -n "${CHROMIUM_PATH:-}" ] || missing+=(chromium)
has php || missing+=(php-cli)
/usr/bin/python3 -c 'import passlib, argon2, bcrypt' 2>/dev/null || missing+=(python3-passlib python3-argon2 python3-bcrypt)
has redis-server || missing+=(redis-server)
[ -x /usr/sbin/pgbouncer ] || missing+=(pgbouncer)
has memcached || missing+=(memcached)
has etcd || missing+=(etcd-server)
has pg_ctlcluster || [ -n "${TEST_POSTGRES_URL:-}" ] || missing+=(postgresql)
[ -x /usr/sbin/mariadbd ] || [ -n "${TEST_MYSQL_URL:-}" ] || missing+=(mariadb-server)
if [ ${#missing[@]} -gt 0 ]; then
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
fi

# Debian has no MongoDB, .NET or MySQL.
programs=${XDG_CACHE_HOME:-$HOME/.cache}/saltcellar-tests
from_conda_forge() {
  local folder=$programs/$1 instead=$2
  shift 2
  [ -e "$folder/.installed" ] && return
  has micromamba || { echo "Install micromamba, or $instead." >&2 && return 1; }
  rm -rf "$folder"
  micromamba create -q -y -p "$folder" --override-channels -c conda-forge "$@" >/dev/null && touch "$folder/.installed"
}

if ! has dotnet; then
  from_conda_forge dotnet 'the .NET SDK' dotnet-sdk=10 dotnet-aspnetcore=10
  export PATH=$programs/dotnet/lib/dotnet:$PATH
fi
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1

if [ -z "${TEST_MONGO_URL:-}" ]; then
  if ! (: </dev/tcp/127.0.0.1/27917) 2>/dev/null; then
    from_conda_forge mongodb 'set TEST_MONGO_URL' mongodb=8.0
    data=$(mktemp -d)
    "$programs/mongodb/bin/mongod" --dbpath "$data" --logpath "$data/log" --bind_ip 127.0.0.1 --port 27917 \
      --nounixsocket --wiredTigerCacheSizeGB 0.25 --fork >/dev/null
  fi
  export TEST_MONGO_URL=mongodb://127.0.0.1:27917
fi

if [ -z "${TEST_POSTGRES_URL:-}" ]; then
  pg_isready -q -h 127.0.0.1 || as_root pg_ctlcluster --skip-systemctl-redirect "$(ls /etc/postgresql | tail -n 1)" main start
  wait_for pg_isready -h 127.0.0.1
  (cd / && as_root runuser -u postgres -- psql -q -v ON_ERROR_STOP=1) <<'SQL'
SELECT $$CREATE ROLE saltcellar_limited LOGIN PASSWORD 'for-tests-only'$$
  WHERE NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'saltcellar_limited') \gexec
SELECT $$CREATE ROLE saltcellar LOGIN CREATEDB PASSWORD 'for-tests-only'$$
  WHERE NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'saltcellar') \gexec
SELECT 'CREATE DATABASE saltcellar OWNER saltcellar'
  WHERE NOT EXISTS (SELECT FROM pg_database WHERE datname = 'saltcellar') \gexec
SQL
  export TEST_POSTGRES_URL=postgres://saltcellar:for-tests-only@127.0.0.1:5432/saltcellar
fi

if [ -z "${TEST_MYSQL_URL:-}" ]; then
  if ! as_root mariadb-admin ping >/dev/null 2>&1; then
    as_root install -d -o mysql /run/mysqld
    as_root start-stop-daemon --start --oknodo --background --exec /usr/sbin/mariadbd -- --user=mysql
  fi
  wait_for as_root mariadb-admin ping
  as_root mariadb <<'SQL'
CREATE DATABASE IF NOT EXISTS saltcellar;
CREATE USER IF NOT EXISTS saltcellar@localhost IDENTIFIED BY 'for-tests-only', saltcellar@'127.0.0.1' IDENTIFIED BY 'for-tests-only';
GRANT ALL ON `saltcellar%`.* TO saltcellar@localhost, saltcellar@'127.0.0.1' WITH GRANT OPTION;
CREATE USER IF NOT EXISTS saltcellar_limited@'127.0.0.1' IDENTIFIED BY 'for-tests-only';
SQL
  export TEST_MYSQL_URL=mysql://saltcellar:for-tests-only@127.0.0.1:3306/saltcellar
fi

# MySQL itself, on which .ci/run repeats MariaDB's tests.
if [ -z "${TEST_SECOND_MYSQL_URL:-}" ] && has micromamba; then
  from_conda_forge mysql 'set TEST_SECOND_MYSQL_URL' mysql-server=9 mysql-client=9
  mysqld=("$programs/mysql/bin/mysqld" --no-defaults --user="$(id -un)")
  mysql=("$programs/mysql/bin/mysql" --no-defaults --host=127.0.0.1 --port=3397)
  if ! (: </dev/tcp/127.0.0.1/3397) 2>/dev/null; then
    data=$(mktemp -d)
    "${mysqld[@]}" --datadir="$data" --initialize-insecure 2>/dev/null
    "${mysqld[@]}" --datadir="$data" --socket="$data/socket" --log-error="$data/log" --bind-address=127.0.0.1 \
      --port=3397 --mysqlx=OFF --skip-log-bin --innodb-flush-log-at-trx-commit=0 --daemonize >/dev/null
    "${mysql[@]}" --user=root -e "CREATE DATABASE saltcellar; CREATE USER saltcellar IDENTIFIED BY 'for-tests-only';
      GRANT ALL ON \`saltcellar%\`.* TO saltcellar WITH GRANT OPTION;
      CREATE USER saltcellar_limited@'127.0.0.1' IDENTIFIED BY 'for-tests-only'"
  fi
  # After one login over TLS, the server takes this password from the drivers without it.
  for user in saltcellar saltcellar_limited; do MYSQL_PWD=for-tests-only "${mysql[@]}" --user=$user -e 'DO 1'; done
  export TEST_SECOND_MYSQL_URL=mysql://saltcellar:for-tests-only@127.0.0.1:3397/saltcellar
fi

if [ -z "${TEST_REDIS_URL:-}" ]; then
  redis-cli ping >/dev/null 2>&1 || redis-server --daemonize yes --bind 127.0.0.1 --save '' --dir /tmp >/dev/null
  wait_for redis-cli ping
  export TEST_REDIS_URL=redis://127.0.0.1:6379
fi
