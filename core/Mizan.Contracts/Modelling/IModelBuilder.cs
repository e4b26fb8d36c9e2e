namespace Mizan;

/// <summary>Computes one figure of a design. Many threads call it at once; NaN or an infinity means undefined.</summary>
public delegate double Formula(Design design);

/// <summary>The model of one study, while its topology and metrics define it. The engine implements it.</summary>
public interface IModelBuilder
{
    /// <summary>The manifest's <c>site</c>, and the reader of every other data file.</summary>
    ISite Site { get; }

    /// <summary>What has been added with <see cref="AddAsset"/> so far.</summary>
    IReadOnlyList<Asset> Assets { get; }

    /// <summary>
    /// The system that savings are measured against, if the manifest has a <c>baseline</c>. Metrics see it; topologies do not.
    /// </summary>
    Baseline? Baseline { get; }

    /// <summary>The label that stands for <see cref="Units.Money"/> in every unit; <c>$</c> unless a cost method sets it.</summary>
    string Currency { get; set; }

    /// <summary>Adds a variable that no option holds. It also becomes a quantity of that name.</summary>
    Tunable AddVariable(Variable variable);

    /// <summary>Declares a quantity that a simulator writes.</summary>
    /// <param name="name">In snake_case and ending in its unit; a component's begin with its name and a dot.</param>
    /// <param name="unit">A symbol such as <c>kWh</c>, built from <see cref="Units"/> where they apply.</param>
    /// <param name="description">
    /// What it is, in a few words. Up to any colon, and if that is at most 32 letters, it labels the quantity in reports.
    /// </param>
    Quantity Declare(string name, string unit, string description);

    /// <summary>Declares a quantity that a formula computes, only when something reads it and once for each design.</summary>
    /// <param name="name">In snake_case and ending in its unit; a component's begin with its name and a dot.</param>
    /// <param name="unit">A symbol such as <c>kWh</c>, built from <see cref="Units"/> where they apply.</param>
    /// <param name="description">
    /// What it is, in a few words. Up to any colon, and if that is at most 32 letters, it labels the quantity in reports.
    /// </param>
    /// <param name="formula">Its value, from variables and other quantities.</param>
    Quantity Derive(string name, string unit, string description, Formula formula);

    /// <summary>Adds a simulation that writes declared quantities. Each thread calls <paramref name="create"/> once.</summary>
    void Simulate(Func<ISimulator> create);

    /// <summary>The quantity of that name, or null if none has been declared so far.</summary>
    Quantity? Find(string name);

    /// <summary>The quantity of that name.</summary>
    /// <exception cref="InputException">There is none; the message gives the nearest name.</exception>
    Quantity Get(string name);

    /// <summary>Marks quantities as the ones that summaries and tables show first.</summary>
    void Highlight(params ReadOnlySpan<Quantity> quantities);

    /// <summary>Adds something that costs money, for the cost method to price.</summary>
    void AddAsset(Asset asset);

    /// <summary>Adds a constraint that holds in every study of this system.</summary>
    void RequireAtMost(Quantity quantity, double limit);

    /// <summary>Adds a constraint that holds in every study of this system.</summary>
    void RequireAtLeast(Quantity quantity, double limit);

    /// <summary>States that no feasible design has less of a quantity, so that the gap to the true optimum can be shown.</summary>
    /// <param name="quantity">The quantity.</param>
    /// <param name="value">The bound.</param>
    /// <param name="basis">Where it comes from, such as "linear relaxation".</param>
    void SetLowerBound(Quantity quantity, double value, string basis);

    /// <summary>Adds charts, tables and warnings to the details of a design that is looked at closely.</summary>
    void Describe(Action<Design, Details> describe);

    /// <summary>Tells the user, once, of something that was decided for them.</summary>
    void Note(string message);

    /// <summary>Tells the user, once and in every report, of something that may make the result wrong.</summary>
    void Warn(string message);
}

/// <summary>The units that reports treat specially.</summary>
public static class Units
{
    /// <summary>Stands for the study's currency, alone or within a unit: <c>Units.Money + "/kWh"</c>.</summary>
    public const string Money = "¤";

    /// <summary>A fraction: stored as 0.07, shown as 7%.</summary>
    public const string Fraction = "fraction";
}
