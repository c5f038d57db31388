# Installs the frameworks that test/old-apps runs beside. It uses the functions of services.sh.

missing=()
for package in php-laravel-framework php-pgsql php-mbstring ruby-rails ruby-devise ruby-devise-two-factor ruby-pg; do
  [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
done
if [ ${#missing[@]} -gt 0 ]; then
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
fi

# Debian's Django is too old for allauth's second factors, and conda-forge has no django-otp.
if [ -z "${TEST_DJANGO_PYTHON:-}" ]; then
  from_conda_forge django 'set TEST_DJANGO_PYTHON to a Python with Django 6.0, allauth, django-otp and psycopg2' \
    python=3.12 django=6.0 django-allauth=65 psycopg2 qrcode fido2
  site_packages=$programs/django/lib/python3.12/site-packages
  if [ ! -d "$site_packages/django_otp" ]; then
    download=$(mktemp -d)
    as_root apt-get update -qq
    (cd "$download" && apt-get download -qq python3-django-otp 2>/dev/null && dpkg -x ./*.deb .)
    mv "$download/usr/lib/python3/dist-packages/django_otp" "$site_packages/"
    rm -rf "$download"
  fi
  export TEST_DJANGO_PYTHON=$programs/django/bin/python
fi
