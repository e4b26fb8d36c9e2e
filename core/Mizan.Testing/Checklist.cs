using System.Globalization;

namespace Mizan.Testing;

/// <summary>The plugin broke its contract. The message says where and how.</summary>
internal sealed class BreachException(string message) : Exception(message);

/// <summary>What a check says when it ends without a breach.</summary>
internal readonly record struct Finding(Verdict Verdict, FormattableString Detail, double? Value = null);

/// <summary>Gathers the results of checks, each of which fails by throwing <see cref="BreachException"/>.</summary>
internal sealed class Checklist
{
    public List<CheckResult> Results { get; } = [];

    public bool HasFailed => Results.Exists(result => result.Verdict == Verdict.Fail);

    public async Task AddAsync(string name, Func<Task<Finding>> check)
    {
        try
        {
            var (verdict, detail, value) = await check();
            Results.Add(new(name, verdict, detail.ToString(CultureInfo.InvariantCulture)) { Value = value });
        }
        catch (BreachException breach)
        {
            Results.Add(new(name, Verdict.Fail, breach.Message));
        }
    }
}
