namespace Mizan;

/// <summary>What a component's model tells of itself, beside the flows that the topology meters.</summary>
public sealed class Readings<TModel>
{
    /// <summary>Declared quantities, each read from the model when the year ends.</summary>
    public IList<(Quantity Quantity, Func<TModel, Lanes> Read)> Yearly { get; } = [];

    /// <summary>Columns of the trace by their full names, each read from the model when a step ends.</summary>
    public IList<(string Column, Func<TModel, Lanes> Read)> Traced { get; } = [];
}
