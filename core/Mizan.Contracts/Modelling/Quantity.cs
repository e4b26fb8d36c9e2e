namespace Mizan;

/// <summary>A named figure of a design. Any quantity can be an objective or a constraint.</summary>
public sealed class Quantity
{
    internal Quantity(int index, string name, string unit, string description, Formula? formula)
    {
        (Index, Name, Unit, Description, Formula) = (index, name, unit, description, formula);
    }

    /// <summary>Such as <c>unmet_kwh</c>.</summary>
    public string Name { get; }

    /// <summary>Such as <c>kWh</c>; empty for a plain number.</summary>
    public string Unit { get; }

    /// <summary>What it is, in a few words.</summary>
    public string Description { get; }

    internal int Index { get; }

    /// <summary>Null for a quantity that a simulator writes.</summary>
    internal Formula? Formula { get; }
}
