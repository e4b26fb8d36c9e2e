namespace Mizan.Data;

/// <summary>What a format and a file's own header say of the table below. The manifest's options come before it.</summary>
/// <param name="Format">The format's name.</param>
internal sealed record Convention(string Format)
{
    /// <summary>Whether a column without a unit is in its channel's own.</summary>
    public bool HasKnownUnits { get; init; } = true;

    public StampPosition? Position { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>The stamps' clock less UTC.</summary>
    public double? ClockOffsetHours { get; init; }

    /// <summary>The site's standard time less UTC.</summary>
    public double? UtcOffsetHours { get; init; }

    public double? Latitude { get; init; }

    public double? Longitude { get; init; }

    /// <summary>For a column of wind whose name gives no height.</summary>
    public double? WindHeightM { get; init; }

    /// <summary>Whether a number stands for a missing one.</summary>
    public Func<Channel, double, bool> IsFill { get; init; } =
        (channel, number) =>
            number is -9999 or -9900 or -99_999 || (number is -999 or -999.9 && channel is not (Channel.Price or Channel.Number));

    /// <summary>Channels that are not one column under a usual name.</summary>
    public Dictionary<Channel, ColumnSum?> Sums { get; init; } = [];

    /// <summary>The size of the system whose output the file holds.</summary>
    public double? CapacityKw { get; init; }
}

/// <summary>A channel as the sum of some columns.</summary>
/// <param name="Columns">The columns.</param>
/// <param name="Unit">Their unit; null for the one in the first's heading.</param>
internal sealed record ColumnSum(IReadOnlyList<int> Columns, string? Unit = null)
{
    /// <summary>The sum of the columns with these names, or null if one is absent.</summary>
    public static ColumnSum? Of(SheetTable table, string? unit, params string[] names) =>
        Array.ConvertAll(names, name => table.FindColumn(name)) is var columns && !columns.Contains(-1) ? new(columns, unit) : null;
}
