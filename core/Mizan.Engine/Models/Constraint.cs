namespace Mizan.Engine;

/// <summary>How a quantity must stand to its limit.</summary>
public enum Relation
{
    /// <summary><c>&lt;=</c></summary>
    AtMost,

    /// <summary><c>&gt;=</c></summary>
    AtLeast,

    /// <summary><c>==</c>, exactly.</summary>
    EqualTo,
}

/// <summary>A limit on a quantity.</summary>
internal sealed record Constraint(Quantity Quantity, Relation Relation, double Limit)
{
    private static readonly (string Symbol, Relation Relation)[] Symbols =
    [
        ("<=", Relation.AtMost), ("=<", Relation.AtMost), (">=", Relation.AtLeast), ("=>", Relation.AtLeast), ("==", Relation.EqualTo),
        ("≤", Relation.AtMost), ("≥", Relation.AtLeast), ("<", Relation.AtMost), (">", Relation.AtLeast), ("=", Relation.EqualTo),
    ];

    /// <summary>Reads a text such as <c>lpsp &lt;= 0.1%</c>.</summary>
    /// <exception cref="InputException">It is not a constraint on a quantity of this model.</exception>
    public static Constraint Parse(Scalar text, Model model)
    {
        var (symbol, relation) = Array.Find(Symbols, each => text.Text.Contains(each.Symbol, StringComparison.Ordinal));
        if (symbol is null) throw new InputException($"{text.Describe()} is not a limit; write a metric, <= or >=, and a number");
        int at = text.Text.LastIndexOf(symbol, StringComparison.Ordinal);
        string name = text.Text[..at].Trim();
        if (name.AsSpan().ContainsAny("<>=≤≥") || Numbers.TryParse(name, out _, out _))
            throw new InputException($"{text.Describe()} must begin with its metric and have one limit; write a range as two limits");

        var quantity = model.Get(name);
        var number = text with { Text = text.Text[(at + symbol.Length)..].Trim() };
        if (!Numbers.TryParse(number.Text, out double limit, out bool isPercent)) throw new InputException(Numbers.Explain(number));
        if (quantity.Unit == Units.Fraction && !isPercent && Math.Abs(limit) > 1) throw new InputException(Numbers.PercentHint(limit));
        if (isPercent && quantity.Unit is not ("" or Units.Fraction))
            throw new InputException($"{quantity.Name} is in {model.Spell(quantity.Unit)}, so its limit cannot be a percentage");
        if (quantity.Unit == Units.Fraction && !isPercent && limit == 1 && relation == Relation.AtMost)
            model.Warn($"'{text.Text}' allows 100%; if one percent is meant, write 1%.");
        if (symbol is "<" or ">") model.Note($"'{text.Text}' is read with {symbol}=: a design exactly at the limit is feasible.");
        return new(quantity, relation, limit);
    }

    /// <summary>By how much a value breaks the limit, in the quantity's unit; 0 if it keeps it.</summary>
    public double Excess(double value) => Relation switch
    {
        Relation.AtMost => Math.Max(0, value - Limit),
        Relation.AtLeast => Math.Max(0, Limit - value),
        _ => Math.Abs(value - Limit),
    };

    /// <summary>The excess as a share of the limit, so that limits in different units add up; as it is for a limit of 0.</summary>
    public double Violation(double value) =>
        double.IsFinite(value) ? Math.Min(Excess(value) / (Limit == 0 ? 1 : Math.Abs(Limit)), Problem.Undefined / 2) : Problem.Undefined;
}
