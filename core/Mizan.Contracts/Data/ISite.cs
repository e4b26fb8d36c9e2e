namespace Mizan;

/// <summary>
/// The manifest's <c>site</c>, read when first asked for. A member whose input is missing throws an
/// <see cref="InputException"/> that names the key to add. The engine implements it.
/// </summary>
public interface ISite
{
    /// <summary>The steps of the simulated year.</summary>
    TimeGrid Time { get; }

    /// <summary>The load in each step, in kW.</summary>
    ReadOnlyMemory<double> LoadKw { get; }

    /// <summary>A year of sunlight at the weather's own step.</summary>
    Sunlight Sun { get; }

    /// <summary>A year of wind at the weather's own step.</summary>
    Wind Wind { get; }

    /// <summary>Whether the manifest gives an input that holds this channel.</summary>
    bool Has(Channel channel);

    /// <summary>Any series, with a value for each step of <see cref="Time"/>, in the channel's unit.</summary>
    ReadOnlyMemory<double> Read(SeriesInput input, Channel channel);

    /// <summary>Every hour that the site's input holds of a channel, be it one day or many years.</summary>
    HourlyHistory ReadHistory(Channel channel);

    /// <summary>A table with named columns, from delimited text or a workbook.</summary>
    InputTable ReadTable(TableInput input);
}

/// <summary>What a series holds, and in which unit.</summary>
public enum Channel
{
    /// <summary>Load, in kW.</summary>
    Load,

    /// <summary>A source's output, in kW per kW of size.</summary>
    OutputPerKw,

    /// <summary>A price, in money per kWh.</summary>
    Price,

    /// <summary>A plain number, such as 1 while a grid is up and 0 while it is down.</summary>
    Number,

    /// <summary>Global horizontal irradiance, in W/m².</summary>
    Ghi,

    /// <summary>Direct normal irradiance, in W/m².</summary>
    Dni,

    /// <summary>Diffuse horizontal irradiance, in W/m².</summary>
    Dhi,

    /// <summary>Irradiance that is already on the modules' plane, in W/m².</summary>
    PlaneIrradiance,

    /// <summary>Air temperature, in °C.</summary>
    Temperature,

    /// <summary>Wind speed, in m/s.</summary>
    WindSpeed,
}

/// <summary>A channel's hourly means, sorted by the hour of the day in the site's standard time.</summary>
/// <param name="ByHour">For each of the 24 hours, a value from every day that has one; at least one.</param>
public sealed record HourlyHistory(IReadOnlyList<IReadOnlyList<double>> ByHour)
{
    /// <summary>For wind speed, the height at which it was measured, in m.</summary>
    public double? HeightM { get; init; }
}
