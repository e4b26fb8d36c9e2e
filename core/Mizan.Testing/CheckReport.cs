namespace Mizan.Testing;

/// <summary>How a plugin came out of one check.</summary>
public enum Verdict
{
    /// <summary>Nothing was found.</summary>
    Pass,

    /// <summary>It keeps the contract, but is weak or biased.</summary>
    Warn,

    /// <summary>It breaks the contract.</summary>
    Fail,
}

/// <summary>What one check found.</summary>
/// <param name="Name">Such as <c>repeatable</c> or <c>centre-bias</c>.</param>
/// <param name="Verdict">How the plugin came out of it.</param>
/// <param name="Detail">What was tried and seen, and for a fault what to do about it.</param>
public sealed record CheckResult(string Name, Verdict Verdict, string Detail)
{
    /// <summary>The figure that the verdict rests on, such as the ratio of shifted to unshifted error; null if there is none.</summary>
    public double? Value { get; init; }
}

/// <summary>What all the checks of one plugin found.</summary>
/// <param name="Kind">optimizer, component or dispatch.</param>
/// <param name="Name">The plugin's name.</param>
/// <param name="Checks">The checks in order. Those that an earlier failure makes pointless are left out.</param>
public sealed record CheckReport(string Kind, string Name, IReadOnlyList<CheckResult> Checks)
{
    /// <summary>Whether it keeps the contract. Warnings do not count against it.</summary>
    public bool Passed => Checks.All(check => check.Verdict != Verdict.Fail);

    /// <summary>Fails the calling test, in any framework, if the plugin breaks the contract.</summary>
    /// <exception cref="PluginException">It does; the message is the whole report.</exception>
    public void ThrowIfFailed()
    {
        if (!Passed) throw new PluginException(ToString());
    }

    /// <summary>A line for each check, and the conclusion.</summary>
    public override string ToString()
    {
        string[] warned = [.. Checks.Where(check => check.Verdict == Verdict.Warn).Select(check => check.Name)];
        string conclusion = !Passed ? "breaks the contract"
            : warned.Length > 0 ? $"keeps the contract, but see {string.Join(", ", warned)}"
            : "keeps the contract";
        return string.Join('\n', Checks.Select(check => $"{check.Verdict.ToString().ToLowerInvariant()}  {check.Name,-17} {check.Detail}")
            .Append($"The {Kind} '{Name}' {conclusion}."));
    }
}
