namespace Mizan.Metrics;

/// <summary>Every payment at its own time: a replacement at the end of each life, and salvage for the life that is left.</summary>
[Metric("life-cycle", "Net present cost of capital, replacements, running costs and salvage", IsDefault = true)]
internal class LifeCycle : CostMethod
{
    public override Outlay Schedule(Cost cost, double bought, double lifeYears)
    {
        // The slack keeps a life that divides the project, such as 25/3 years, from ending a rounding error early.
        double livesUsed = Years / lifeYears;
        long replacements = Math.Max(0, (long)Math.Ceiling(livesUsed - 1e-9) - 1);
        return new()
        {
            Capital = cost.Capital * bought,
            Replacement = cost.Replacement * bought,
            LifeYears = lifeYears,
            Replacements = replacements,
            Salvage = cost.Salvage * bought * Math.Max(0, replacements + 1 - livesUsed),
        };
    }
}
