// The old app. Each line of input holds the rows and one action, and is answered with the result and the rows.
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

Console.InputEncoding = Encoding.UTF8;
while (Console.ReadLine() is { } line)
{
    var request = JsonSerializer.Deserialize<Request>(line);
    var services = new ServiceCollection().AddLogging();
    services.AddSingleton<IUserStore<IdentityUser>>(new RowStore(request.Users, request.Tokens));
    services
        .AddIdentityCore<IdentityUser>(options => options.User.AllowedUserNameCharacters += request.MoreCharacters)
        .AddTokenProvider<AuthenticatorTokenProvider<IdentityUser>>(TokenOptions.DefaultAuthenticatorProvider);
    var manager = services.BuildServiceProvider().GetRequiredService<UserManager<IdentityUser>>();
    manager.PasswordValidators.Clear();
    var Result = await Act(manager, request.Action, request.Name, request.Text);
    Console.WriteLine(JsonSerializer.Serialize(new { Result, request.Users, request.Tokens }));
}

static async Task<object> Act(UserManager<IdentityUser> manager, string action, string name, string text)
{
    var user = await manager.FindByNameAsync(name);
    switch (action)
    {
        case "normalize":
            return text.Split(' ').Select(manager.NormalizeName);
        case "register":
            return (await manager.CreateAsync(new IdentityUser(name), text)).Succeeded;
        case "usernameCharacters":
            return manager.Options.User.AllowedUserNameCharacters;
        case "update":
            return (await manager.UpdateAsync(user)).Succeeded;
        case "verify":
            return manager.PasswordHasher.VerifyHashedPassword(user, user.PasswordHash, text).ToString();
        case "setPassword":
            await manager.RemovePasswordAsync(user);
            return (await manager.AddPasswordAsync(user, text)).Succeeded;
        case "enrol":
            await manager.ResetAuthenticatorKeyAsync(user);
            await manager.SetTwoFactorEnabledAsync(user, true);
            var recoveryCodes = await manager.GenerateNewTwoFactorRecoveryCodesAsync(user, 10);
            return new { secret = await manager.GetAuthenticatorKeyAsync(user), recoveryCodes };
        case "asksForCode":
            return await manager.GetTwoFactorEnabledAsync(user) && (await manager.GetValidTwoFactorProvidersAsync(user)).Any();
        case "checkCode":
            return await manager.VerifyTwoFactorTokenAsync(user, TokenOptions.DefaultAuthenticatorProvider, text);
        case "redeem":
            return (await manager.RedeemTwoFactorRecoveryCodeAsync(user, text)).Succeeded;
        default:
            throw new ArgumentException(action);
    }
}

record Request(string Action, string Name, string Text, string MoreCharacters, List<IdentityUser> Users, List<IdentityUserToken<string>> Tokens);
