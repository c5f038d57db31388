<?php
// A Laravel app. It reads one JSON command a line, and answers each with one line.

// Laravel 8 is older than Debian's PHP, which would print notices among the answers.
error_reporting(E_ALL & ~E_DEPRECATED);
require 'Illuminate/autoload.php';

use Illuminate\Auth\AuthenticationException;
use Illuminate\Database\Schema\Blueprint;
use Illuminate\Http\Request;
use Illuminate\Session\Middleware\AuthenticateSession;
use Illuminate\Support\Facades\{Auth, Facade, Hash, Password, Schema};
use Illuminate\Support\Str;

class User extends Illuminate\Foundation\Auth\User
{
    protected $guarded = [];
}

$app = new Illuminate\Foundation\Application(__DIR__);
$app->instance('request', Request::create('/'));
$app->instance('config', new Illuminate\Config\Repository([
    'app' => ['key' => $argv[2], 'cipher' => 'AES-256-CBC'],
    'database' => ['default' => 'main', 'connections' => ['main' => ['driver' => 'pgsql', 'url' => $argv[1]]]],
    // With `verify`, a hash that is not labelled $2y$ throws. Laravel 12 sets it by default.
    'hashing' => ['driver' => 'bcrypt', 'bcrypt' => ['rounds' => 4, 'verify' => true]],
    'session' => ['driver' => 'array', 'lifetime' => 120, 'cookie' => 'session', 'path' => '/', 'domain' => null, 'secure' => false],
    'auth' => [
        'defaults' => ['guard' => 'web', 'passwords' => 'users'],
        'guards' => ['web' => ['driver' => 'session', 'provider' => 'users']],
        'providers' => ['users' => ['driver' => 'eloquent', 'model' => User::class]],
        'passwords' => ['users' => ['provider' => 'users', 'table' => 'password_resets', 'expire' => 60]],
    ],
]));
Facade::setFacadeApplication($app);
foreach ([
    Illuminate\Auth\AuthServiceProvider::class,
    Illuminate\Auth\Passwords\PasswordResetServiceProvider::class,
    Illuminate\Cookie\CookieServiceProvider::class,
    Illuminate\Database\DatabaseServiceProvider::class,
    Illuminate\Encryption\EncryptionServiceProvider::class,
    Illuminate\Hashing\HashServiceProvider::class,
    Illuminate\Session\SessionServiceProvider::class,
] as $provider) {
    $app->register($provider);
}
$app->boot();

Schema::create('users', function (Blueprint $table) {
    $table->id();
    $table->string('name');
    $table->string('email')->unique();
    $table->timestamp('email_verified_at')->nullable();
    $table->string('password');
    $table->text('two_factor_secret')->nullable();
    $table->text('two_factor_recovery_codes')->nullable();
    $table->timestamp('two_factor_confirmed_at')->nullable();
    $table->rememberToken();
    $table->timestamps();
});
Schema::create('password_resets', function (Blueprint $table) {
    $table->string('email');
    $table->string('token');
    $table->timestamp('created_at');
});

function user_named(string $name): User
{
    return User::where('email', $name)->firstOrFail();
}

/** Starts a request that has this session data and these cookies. */
function start_request(array $session = [], array $cookies = []): Request
{
    $request = Request::create('/', 'GET', [], $cookies);
    $request->setLaravelSession(app('session.store'));
    $request->session()->flush();
    $request->session()->put($session);
    app()->instance('request', $request);
    $request->setUserResolver(fn () => Auth::user());
    Auth::forgetGuards();
    return $request;
}

function passes_authenticate_session(Request $request): bool
{
    try {
        return app(AuthenticateSession::class)->handle($request, fn () => Auth::check());
    } catch (AuthenticationException) {
        return false;
    }
}

function sign_up(string $name, string $password): void
{
    User::create(['name' => $name, 'email' => $name, 'password' => Hash::make($password)]);
}

function log_in(string $name, string $password): ?array
{
    $request = start_request();
    if (!Auth::attempt(['email' => $name, 'password' => $password], true)) {
        return null;
    }
    passes_authenticate_session($request);
    $cookie = app('cookie')->queued(Auth::getRecallerName());
    return ['data' => $request->session()->all(), 'cookies' => [$cookie->getName() => $cookie->getValue()]];
}

function is_signed_in(array $session): bool
{
    return passes_authenticate_session(start_request($session['data']));
}

function is_signed_in_without_middleware(array $session): bool
{
    start_request($session['data']);
    return Auth::check();
}

function is_remembered_without_middleware(array $session): bool
{
    start_request([], $session['cookies']);
    return Auth::check();
}

function change_password(string $name, string $password): void
{
    user_named($name)->update(['password' => Hash::make($password)]);
}

/** Laravel 11 and later ask this at each login, and rehash if it is true. */
function needs_rehash(string $name): bool
{
    return Hash::needsRehash(user_named($name)->password);
}

function check_with_default_options(string $name, string $password): bool
{
    return (new Illuminate\Hashing\BcryptHasher())->check($password, user_named($name)->password);
}

function make_reset_token(string $name): string
{
    return Password::createToken(user_named($name));
}

function is_reset_token_good(string $name, string $token): bool
{
    return Password::tokenExists(user_named($name), $token);
}

/** Debian has no Fortify, so this fills its columns with Laravel's own encrypter. */
function add_authenticator(string $name, string $secret): array
{
    $codes = array_map(fn () => Str::random(10) . '-' . Str::random(10), range(1, 8));
    user_named($name)->update([
        'two_factor_secret' => encrypt($secret),
        'two_factor_recovery_codes' => encrypt(json_encode($codes)),
        'two_factor_confirmed_at' => now(),
    ]);
    return $codes;
}

while (($line = fgets(STDIN)) !== false) {
    $arguments = json_decode($line, true);
    $command = array_shift($arguments);
    try {
        $answer = ['result' => $command(...$arguments)];
    } catch (Throwable $error) {
        $answer = ['error' => $error->getMessage()];
    }
    echo json_encode($answer), "\n";
}
