namespace Mizan.Topologies;

/// <summary>
/// One role's share of a <see cref="Plant"/>. Its meters add up kW over the steps, so after a year they give its figures,
/// and after one step its trace.
/// </summary>
internal abstract class Section
{
    /// <summary>The number of vectors in use.</summary>
    protected int Vectors { get; private set; }

    /// <summary>Its quantities, to be read when a year ends.</summary>
    public abstract IEnumerable<Figure> Figures { get; }

    /// <summary>Its columns of the trace, to be read after one step from cleared meters.</summary>
    public abstract IEnumerable<Column> Columns { get; }

    /// <summary>What its plugins promise for the coming step.</summary>
    public virtual IEnumerable<Promise> Promises => [];

    /// <summary>Sets it up for a batch's designs, as it is when a year begins.</summary>
    public void Start(Batch batch)
    {
        Vectors = batch.Vectors;
        for (int vector = 0; vector < Vectors; vector++) Start(batch, vector);
        ClearMeters();
    }

    public abstract void ClearMeters();

    protected abstract void Start(Batch batch, int vector);

    /// <summary>A part over a whole, or zero where the whole is.</summary>
    protected static Lanes Share(Lanes part, Lanes whole) => Lanes.Select(whole > 0, part / whole);
}

/// <summary>A quantity, and its value in a vector.</summary>
internal sealed record Figure(Quantity Quantity, Func<int, Lanes> Read);

/// <summary>A column of the trace, and its value in a vector.</summary>
/// <param name="Name">Its name in the trace.</param>
/// <param name="Read">Its value in a vector.</param>
/// <param name="Kind">Its place in the charts.</param>
/// <param name="Label">Its name in the charts.</param>
internal sealed record Column(string Name, Func<int, Lanes> Read, ColumnKind Kind = ColumnKind.Other, string Label = "");

internal enum ColumnKind
{
    Other,
    Load,
    Supply,
    Unmet,

    /// <summary>Power that goes elsewhere than to the load.</summary>
    Sink,
    Stored,
}

/// <summary>A value from a plugin that must be finite, and at least <paramref name="Least"/>.</summary>
internal sealed record Promise(string Component, string Member, Func<int, Lanes> Read, double Least = -NegligibleKw);
