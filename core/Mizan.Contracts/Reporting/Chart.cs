namespace Mizan;

/// <summary>A chart as plain data. All its text is plain text: reports escape it.</summary>
/// <remarks>
/// Where only the vertical axis has categories, bars lie on their side: their lengths are then in <see cref="ChartSeries.X"/>.
/// </remarks>
/// <param name="Id">Lower case with hyphens; it names the figure's file.</param>
/// <param name="Title">What it shows.</param>
/// <param name="X">The horizontal axis.</param>
/// <param name="Y">The vertical axis.</param>
/// <param name="Series">What is drawn, in order.</param>
public sealed record Chart(string Id, string Title, Axis X, Axis Y, IReadOnlyList<ChartSeries> Series)
{
    /// <summary>A sentence on how to read it.</summary>
    public string? Caption { get; init; }

    /// <summary>The third axis: the colour of a heat map, or the depth of points that have <see cref="ChartSeries.Z"/>.</summary>
    public Axis? Z { get; init; }
}

/// <summary>An axis of a chart.</summary>
/// <param name="Label">What it measures.</param>
/// <param name="Unit">Its unit, as for a quantity; empty for a plain number.</param>
public sealed record Axis(string Label, string Unit = "")
{
    /// <summary>How values are laid out along it.</summary>
    public AxisScale Scale { get; init; }

    /// <summary>Names for the values 0, 1, 2 and so on; null for an axis of numbers.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    /// <summary>Its lower end; null to fit the data.</summary>
    public double? Min { get; init; }

    /// <summary>Its upper end; null to fit the data.</summary>
    public double? Max { get; init; }
}

/// <summary>How values are laid out along an axis.</summary>
public enum AxisScale
{
    /// <summary>Evenly.</summary>
    Linear,

    /// <summary>By their logarithm.</summary>
    Logarithmic,

    /// <summary>Evenly, as hours from the start of a year of 365 days, labelled with dates.</summary>
    HourOfYear,
}

/// <summary>One set of marks in a chart. NaN leaves a gap.</summary>
/// <param name="Name">Its name in the legend. One name has one colour throughout a report.</param>
/// <param name="Mark">How it is drawn.</param>
/// <param name="Y">The vertical values.</param>
public sealed record ChartSeries(string Name, Mark Mark, IReadOnlyList<double> Y)
{
    /// <summary>The horizontal values; null for 0, 1, 2 and so on.</summary>
    public IReadOnlyList<double>? X { get; init; }

    /// <summary>For points, their depth. For a heat map, the cell at <c>X[i]</c> and <c>Y[j]</c> is at <c>i * Y.Count + j</c>.</summary>
    public IReadOnlyList<double>? Z { get; init; }

    /// <summary>For a line, the lower edge of a band around it.</summary>
    public IReadOnlyList<double>? Lower { get; init; }

    /// <summary>For a line, the upper edge of a band around it.</summary>
    public IReadOnlyList<double>? Upper { get; init; }

    /// <summary>A short text to write at each bar or cell.</summary>
    public IReadOnlyList<string>? Labels { get; init; }
}

/// <summary>How a series is drawn.</summary>
public enum Mark
{
    /// <summary>A line.</summary>
    Line,

    /// <summary>Separate points.</summary>
    Points,

    /// <summary>Bars beside those of the chart's other series.</summary>
    Bars,

    /// <summary>Bars stacked on those before; negative values stack downward.</summary>
    StackedBars,

    /// <summary>An area stacked on those before; a series of negative values stacks downward.</summary>
    StackedArea,

    /// <summary>Cells coloured by <see cref="ChartSeries.Z"/>.</summary>
    HeatMap,

    /// <summary>A box plot on its side: the least value, the three quartiles and the greatest are in X, and its row in Y.</summary>
    Box,

    /// <summary>Points that stand out, such as a chosen design.</summary>
    Highlight,

    /// <summary>A quiet dashed line, for a limit or a reference.</summary>
    Limit,
}
