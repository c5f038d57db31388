"""A Django project with django-otp and allauth. It reads one JSON command a line, and answers each with one line."""
import json
import sys
from base64 import b32encode
from urllib.parse import unquote, urlparse

import django
from django.conf import settings

url = urlparse(sys.argv[1])
settings.configure(
    SECRET_KEY="for-tests-only",
    DATABASES={
        "default": {
            "ENGINE": "django.db.backends.postgresql",
            "NAME": url.path[1:],
            "USER": unquote(url.username),
            "PASSWORD": unquote(url.password or ""),
            "HOST": url.hostname,
            "PORT": url.port,
        }
    },
    INSTALLED_APPS=[
        "django.contrib.auth",
        "django.contrib.contenttypes",
        "django.contrib.sessions",
        "django_otp",
        "django_otp.plugins.otp_totp",
        "django_otp.plugins.otp_static",
        "allauth",
        "allauth.account",
        "allauth.mfa",
    ],
    MIDDLEWARE=["allauth.account.middleware.AccountMiddleware"],
    OTP_TOTP_THROTTLE_FACTOR=0,
    OTP_STATIC_THROTTLE_FACTOR=0,
)
django.setup()

# Django's models can be imported only once it is set up.
from allauth.mfa.models import Authenticator
from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP, generate_totp_secret
from django.contrib import auth
from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.contrib.auth.models import User
from django.contrib.auth.tokens import default_token_generator
from django.contrib.sessions.backends.db import SessionStore
from django.core.management import call_command
from django.http import HttpRequest
from django_otp import match_token
from django_otp.plugins.otp_static.models import StaticDevice, StaticToken
from django_otp.plugins.otp_totp.models import TOTPDevice

DEFAULT_ITERATIONS = PBKDF2PasswordHasher.iterations


def user_named(name):
    return User.objects.get(username=name)


def request_with(session_key=None):
    request = HttpRequest()
    request.session = SessionStore(session_key)
    return request


def set_iterations(iterations=DEFAULT_ITERATIONS):
    PBKDF2PasswordHasher.iterations = iterations


def sign_up(name, password):
    User.objects.create_user(name, email=name, password=password)


def log_in(name, password):
    request = request_with()
    user = auth.authenticate(request, username=name, password=password)
    if user is None:
        return None
    auth.login(request, user)
    request.session.save()
    return request.session.session_key


def is_signed_in(session):
    return auth.get_user(request_with(session)).is_authenticated


def change_password(name, password):
    user = user_named(name)
    user.set_password(password)
    user.save()


def make_reset_token(name):
    return default_token_generator.make_token(user_named(name))


def is_reset_token_good(name, token):
    return default_token_generator.check_token(user_named(name), token)


def add_otp_device(name, fields):
    device = TOTPDevice.objects.create(user=user_named(name), name="phone", **fields)
    return b32encode(device.bin_key).decode()


def add_otp_recovery_codes(name):
    device = StaticDevice.objects.create(user=user_named(name), name="backup")
    return [device.token_set.create(token=StaticToken.random_token()).token for _ in range(3)]


def check_otp_code(name, code):
    return match_token(user_named(name), code) is not None


def add_allauth_authenticator(name):
    user, secret = user_named(name), generate_totp_secret()
    TOTP.activate(user, secret)
    return {"secret": secret, "recoveryCodes": RecoveryCodes.activate(user).get_unused_codes()}


def check_allauth_recovery_code(name, code):
    row = Authenticator.objects.get(user=user_named(name), type=Authenticator.Type.RECOVERY_CODES)
    return row.wrap().validate_code(code)


call_command("migrate", verbosity=0)
for line in sys.stdin:
    command, *arguments = json.loads(line)
    try:
        answer = {"result": globals()[command](*arguments)}
    except Exception as error:
        answer = {"error": repr(error)}
    print(json.dumps(answer), flush=True)
