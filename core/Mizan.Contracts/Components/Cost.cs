using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Mizan;

/// <summary>The prices and lives of a piece of equipment.</summary>
public sealed class Cost
{
    /// <summary>The price at the start.</summary>
    [Description("Price at the start"), Range(0d, double.MaxValue)]
    public required double Capital { get; init; }

    /// <summary>The price of a replacement; the capital unless given.</summary>
    [Description("Price of a replacement; the capital unless given"), Range(0d, double.MaxValue)]
    public double Replacement { get => double.IsNaN(field) ? Capital : field; init; } = double.NaN;

    /// <summary>What a unit with its whole life left is worth at the end; the replacement unless given.</summary>
    [Description("Worth at the end of a unit with its whole life left; the replacement unless given"), Range(0d, double.MaxValue)]
    public double Salvage { get => double.IsNaN(field) ? Replacement : field; init; } = double.NaN;

    /// <summary>Operation and maintenance for each year.</summary>
    [Description("Operation and maintenance for each year"), Range(0d, double.MaxValue)]
    public double OmPerYear { get; init; }

    /// <summary>Operation and maintenance for each hour of running.</summary>
    [Description("Operation and maintenance for each hour of running"), Range(0d, double.MaxValue)]
    public double OmPerHour { get; init; }

    /// <summary>What the prices are counted by.</summary>
    [Description("Whether prices are per kW, kWh or kg (size) or for each unit")]
    public CostBasis Per { get; init; }

    /// <summary>The life in years, if it ages.</summary>
    [Description("Life in years"), Range(0.01, double.MaxValue)]
    public double? LifeYears { get; init; }

    /// <summary>The life in hours of running, if running wears it.</summary>
    [Description("Life in hours of running"), Range(1d, double.MaxValue)]
    public double? LifeHours { get; init; }

    /// <summary>The life in full cycles, if cycling wears it.</summary>
    [Description("Life in full cycles"), Range(1d, double.MaxValue)]
    public double? LifeCycles { get; init; }
}

/// <summary>What prices are counted by.</summary>
public enum CostBasis
{
    /// <summary>Each kW, kWh or kg.</summary>
    Size,

    /// <summary>Each unit, whatever its size.</summary>
    Unit,
}
