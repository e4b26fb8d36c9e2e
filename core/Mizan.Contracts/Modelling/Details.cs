namespace Mizan;

/// <summary>One design looked at closely, as plain data that every report can draw.</summary>
public sealed class Details
{
    internal Details()
    {
    }

    /// <summary>The columns of <c>trace.csv</c>, all of one length, with time first.</summary>
    public IList<TraceColumn> Trace { get; } = [];

    /// <summary>Its charts. Series over time should be averaged to steps of an hour or more.</summary>
    public IList<Chart> Charts { get; } = [];

    /// <summary>Its tables.</summary>
    public IList<Table> Tables { get; } = [];

    /// <summary>What a reader must know before trusting this design.</summary>
    public IList<string> Warnings { get; } = [];
}

/// <summary>One column of a trace.</summary>
/// <param name="Name">In snake_case and ending in its unit, such as <c>battery.stored_kwh</c>.</param>
/// <param name="Values">A value for each step.</param>
public sealed record TraceColumn(string Name, IReadOnlyList<double> Values);
