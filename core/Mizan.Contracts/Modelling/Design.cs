namespace Mizan;

/// <summary>One design of a batch: its variables and quantities. It is valid only during the call that receives it.</summary>
public readonly struct Design
{
    private readonly Batch batch;
    private readonly int index;

    internal Design(Batch batch, int index) => (this.batch, this.index) = (batch, index);

    /// <summary>Every variable's value, in the order in which the variables were made.</summary>
    public ReadOnlySpan<double> Values => batch.Values(index);

    /// <summary>The option's value in this design.</summary>
    public double this[Tunable option] => option.IsVariable ? Values[option.Index] : option.Min;

    /// <summary>The quantity's value; NaN or an infinity where it is undefined. A simulator reads options only.</summary>
    public double this[Quantity quantity] => batch.Read(quantity, index);
}
