using System.Security.Claims;
using Microsoft.AspNetCore.Identity;
using Token = Microsoft.AspNetCore.Identity.IdentityUserToken<string>;
using Login = Microsoft.AspNetCore.Identity.IdentityUserLogin<string>;

/// <summary>Takes EF Core's place, which needs NuGet. The base class decides what the rows hold.</summary>
class RowStore(List<IdentityUser> users, List<Token> tokens)
    : UserStoreBase<IdentityUser, string, IdentityUserClaim<string>, Login, Token>(new())
{
    public override IQueryable<IdentityUser> Users => users.AsQueryable();

    public override Task<IdentityResult> CreateAsync(IdentityUser user, CancellationToken _)
    {
        users.Add(user);
        return Task.FromResult(IdentityResult.Success);
    }

    public override Task<IdentityResult> UpdateAsync(IdentityUser user, CancellationToken _)
    {
        user.ConcurrencyStamp = Guid.NewGuid().ToString();
        return Task.FromResult(IdentityResult.Success);
    }

    public override Task<IdentityUser> FindByIdAsync(string id, CancellationToken _) => Find(user => user.Id == id);
    public override Task<IdentityUser> FindByNameAsync(string name, CancellationToken _) => Find(user => user.NormalizedUserName == name);
    public override Task<IdentityUser> FindByEmailAsync(string email, CancellationToken _) => Find(user => user.NormalizedEmail == email);
    protected override Task<IdentityUser> FindUserAsync(string id, CancellationToken _) => Find(user => user.Id == id);
    Task<IdentityUser> Find(Predicate<IdentityUser> test) => Task.FromResult(users.Find(test));

    protected override Task<Token> FindTokenAsync(IdentityUser user, string provider, string name, CancellationToken _) =>
        Task.FromResult(tokens.Find(token => (token.UserId, token.LoginProvider, token.Name) == (user.Id, provider, name)));
    protected override Task AddUserTokenAsync(Token token) => Task.Run(() => tokens.Add(token));
    protected override Task RemoveUserTokenAsync(Token token) => Task.Run(() => tokens.Remove(token));

    static NotSupportedException Unused => new();
    public override Task<IdentityResult> DeleteAsync(IdentityUser user, CancellationToken _) => throw Unused;
    public override Task<IList<Claim>> GetClaimsAsync(IdentityUser user, CancellationToken _) => throw Unused;
    public override Task AddClaimsAsync(IdentityUser user, IEnumerable<Claim> claims, CancellationToken _) => throw Unused;
    public override Task ReplaceClaimAsync(IdentityUser user, Claim from, Claim to, CancellationToken _) => throw Unused;
    public override Task RemoveClaimsAsync(IdentityUser user, IEnumerable<Claim> claims, CancellationToken _) => throw Unused;
    public override Task<IList<IdentityUser>> GetUsersForClaimAsync(Claim claim, CancellationToken _) => throw Unused;
    public override Task AddLoginAsync(IdentityUser user, UserLoginInfo login, CancellationToken _) => throw Unused;
    public override Task RemoveLoginAsync(IdentityUser user, string provider, string key, CancellationToken _) => throw Unused;
    public override Task<IList<UserLoginInfo>> GetLoginsAsync(IdentityUser user, CancellationToken _) => throw Unused;
    protected override Task<Login> FindUserLoginAsync(string id, string provider, string key, CancellationToken _) => throw Unused;
    protected override Task<Login> FindUserLoginAsync(string provider, string key, CancellationToken _) => throw Unused;
}
