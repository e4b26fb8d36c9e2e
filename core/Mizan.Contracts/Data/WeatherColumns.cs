using System.ComponentModel;

namespace Mizan;

/// <summary>The names of a weather table's columns.</summary>
public sealed class WeatherColumns
{
    /// <summary>Global horizontal irradiance.</summary>
    [Description("Global horizontal irradiance")]
    public string? Ghi { get; init; }

    /// <summary>Direct normal irradiance.</summary>
    [Description("Direct normal irradiance")]
    public string? Dni { get; init; }

    /// <summary>Diffuse horizontal irradiance.</summary>
    [Description("Diffuse horizontal irradiance")]
    public string? Dhi { get; init; }

    /// <summary>Irradiance on the modules' plane.</summary>
    [Description("Irradiance on the modules' plane")]
    public string? PlaneIrradiance { get; init; }

    /// <summary>Air temperature.</summary>
    [Description("Air temperature")]
    public string? Temperature { get; init; }

    /// <summary>Wind speed.</summary>
    [Description("Wind speed")]
    public string? WindSpeed { get; init; }

    /// <summary>The name given for a channel, or null. Each option is called as its channel is.</summary>
    public string? NameOf(Channel channel) => channel switch
    {
        Channel.Ghi => Ghi,
        Channel.Dni => Dni,
        Channel.Dhi => Dhi,
        Channel.PlaneIrradiance => PlaneIrradiance,
        Channel.Temperature => Temperature,
        Channel.WindSpeed => WindSpeed,
        _ => null,
    };
}
