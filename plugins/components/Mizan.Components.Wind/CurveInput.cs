namespace Mizan.Components;

/// <summary>A maker's power curve as a manifest gives it: a table, or two lists.</summary>
internal sealed class CurveInput : IValidatableObject
{
    [Description("Wind speeds at the hub, rising"), Unit("m/s"), Range(0d, 100d)]
    public IReadOnlyList<double>? WindMS { get; init; }

    [Description("One turbine's power at each speed"), Unit("kW")]
    public IReadOnlyList<double>? PowerKw { get; init; }

    [Description("A table with a column of speeds and one of power, their units in the header"), Inline, Shorthand]
    public TableInput? Table { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Table is not null) return WindMS is null && PowerKw is null ? [] : [new("give either a file or wind_m_s and power_kw")];
        if (WindMS is null || PowerKw is null) return [new("give a file, or both wind_m_s and power_kw")];
        if (WindMS.Count != PowerKw.Count || WindMS.Count < 2)
            return [new("needs one value for each speed, and at least two", [nameof(PowerKw)])];
        return WindMS.Zip(WindMS.Skip(1)).Any(pair => pair.Second <= pair.First) ? [new("must rise", [nameof(WindMS)])] : [];
    }

    public MakersCurve Read(ISite site) => Table is null ? new([.. WindMS ?? []], PowerKw ?? []) : CurveTable.Read(site.ReadTable(Table));
}
