using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Mizan;

/// <summary>A part of a system. What it can do is said by the role interfaces that it implements.</summary>
public interface IComponent;

/// <summary>A component that is bought in equal units. Size zero means absent.</summary>
public abstract class Equipment : IComponent
{
    /// <summary>The number of equal units.</summary>
    [Description("Number of equal units"), Whole, Range(0d, 1e9)]
    public Tunable Count { get; init; } = 1;

    /// <summary>What it costs; a study with <c>economics</c> needs it.</summary>
    [Description("What it costs, per kW, kWh or kg, or per unit")]
    public Cost? Cost { get; init; }

    /// <summary>The size of one unit in kW, kWh or kg: the option that its cost is counted by.</summary>
    public abstract Tunable UnitSize { get; }

    /// <summary>The size of all units together.</summary>
    public double TotalSize(Design design) => design[Count] * design[UnitSize];

    /// <summary>The size of all units together, in each design of a vector.</summary>
    public Lanes TotalSize(Batch batch, int vector) => batch.Get(Count, vector) * batch.Get(UnitSize, vector);
}
