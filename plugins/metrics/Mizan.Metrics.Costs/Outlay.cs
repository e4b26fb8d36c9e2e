namespace Mizan.Metrics;

/// <summary>What one asset's equipment costs through a project, and when, in today's money.</summary>
internal readonly record struct Outlay
{
    /// <summary>Paid at the start.</summary>
    public double Capital { get; init; }

    /// <summary>Paid at the end of each life.</summary>
    public double Replacement { get; init; }

    public double LifeYears { get; init; }

    public long Replacements { get; init; }

    /// <summary>Received at the project's end.</summary>
    public double Salvage { get; init; }

    /// <summary>Paid every year, by methods that repay capital over another span than the project's.</summary>
    public double YearlyCapital { get; init; }

    /// <summary>Paid every year, by methods that spread replacements evenly.</summary>
    public double YearlyReplacement { get; init; }

    public double PresentCapital(in Discounting worth) => Capital + (YearlyCapital * worth.Annuity);

    public double PresentReplacement(in Discounting worth) =>
        (Replacement * worth.Every(LifeYears, Replacements)) + (YearlyReplacement * worth.Annuity);

    public double PresentSalvage(in Discounting worth) => 0 - (Salvage * worth.AtEnd);

    public double Present(in Discounting worth) => PresentCapital(worth) + PresentReplacement(worth) + PresentSalvage(worth);

    /// <summary>The replacements up to the end of a year; rounding must not push one that falls on it into the next.</summary>
    public long ReplacementsBy(int year) => Replacements == 0 ? 0 : Math.Min(Replacements, (long)((year / LifeYears) + 1e-9));
}
